import * as z from 'zod';

/** What a page holds besides prose. Cells are text as shown, with any heading row first. */
export const pageStructureSchema = z.object({
  tables: z.array(z.object({ caption: z.string(), cells: z.array(z.array(z.string())) })),
  /** `heading` is the nearest title above the pair, which tells one account's balance from the next. */
  pairs: z.array(z.object({ label: z.string(), value: z.string(), heading: z.string().optional() })),
});
export type PageStructure = z.infer<typeof pageStructureSchema>;

export const PAGE_MEDIA_TYPE = 'application/json';

/** The `content` of a document or inbox item of type `page`. */
export function pageContent(page: PageStructure & { url: string; text: string }): Blob {
  return new Blob([JSON.stringify(page)], { type: PAGE_MEDIA_TYPE });
}

export async function readPageStructure(content: Blob): Promise<PageStructure> {
  return pageStructureSchema.parse(JSON.parse(await content.text()));
}
