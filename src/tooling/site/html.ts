import { basename } from 'node:path';
import type { Project } from '../project/index.js';

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export function titleOf({ file, root }: Project): string {
  return file ? basename(file, '.ets') : basename(root);
}

export function htmlPage(title: string, style: string, body: string): string {
  return `<!doctype html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>${style}</style>
<body>${body}
`;
}

/** The page in which an app runs. */
export function appPage(title: string, script: string): string {
  return htmlPage(title, 'html,body{height:100%;margin:0;color-scheme:light dark}', script);
}
