import { lookup } from 'mrmime';

export const mediaTypeOf = (file: string): string => lookup(file) ?? 'application/octet-stream';
