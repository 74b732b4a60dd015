import { type ReactNode, useEffect, useState } from 'react';

export function BlobImage({ content, alt }: { content: Blob; alt: string }): ReactNode {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const made = URL.createObjectURL(content);
    setUrl(made);
    return () => URL.revokeObjectURL(made);
  }, [content]);
  return <img src={url} alt={alt} className="mx-auto max-w-full rounded-xl border" />;
}
