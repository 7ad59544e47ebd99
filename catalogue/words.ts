/** The names in a list that is written with spaces and line breaks between them. */
export function words(list: string): string[] {
  return list.match(/\S+/g) ?? [];
}
