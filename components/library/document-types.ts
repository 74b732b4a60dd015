import { FileImage, FileSpreadsheet, FileText, Globe, type LucideIcon } from 'lucide-react';
import type { DocumentType } from '@/lib/documents/extraction';

export const DOCUMENT_TYPES: Record<DocumentType, { name: string; icon: LucideIcon }> = {
  pdf: { name: 'PDF', icon: FileText },
  docx: { name: 'Word', icon: FileText },
  xlsx: { name: 'Spreadsheet', icon: FileSpreadsheet },
  csv: { name: 'CSV', icon: FileSpreadsheet },
  text: { name: 'Text', icon: FileText },
  image: { name: 'Image', icon: FileImage },
  page: { name: 'Web page', icon: Globe },
};
