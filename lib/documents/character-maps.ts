/**
 * Gives pdfjs the character maps that a Chinese, Japanese or Korean PDF may name and not carry.
 * The build copies them into the extension; on Node they come from the package.
 */
export class CharacterMaps {
  async fetch({ kind, filename }: { kind: string; filename: string }): Promise<Uint8Array> {
    // The name comes from the PDF. Fonts and image decoders are not needed for text.
    if (kind !== 'cMapUrl' || !/^[\w-]+\.bcmap$/.test(filename))
      throw new Error(`${filename} is not bundled.`);
    const node = globalThis.process;
    if (node?.getBuiltinModule) {
      const { resolve } = node.getBuiltinModule('node:module').createRequire(import.meta.url);
      return new Uint8Array(
        node.getBuiltinModule('node:fs').readFileSync(resolve(`pdfjs-dist/cmaps/${filename}`)),
      );
    }
    return new Uint8Array(await (await fetch(`/cmaps/${filename}`)).arrayBuffer());
  }
}
