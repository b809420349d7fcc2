/** An entry of a table of contents, as its author wrote it. */
export interface TocItem {
  label?: string;
  /** A path from the table's own folder, or a URL. */
  link?: string;
  /** A Docusaurus document id. */
  docId?: string;
  /** A folder whose entries go here. */
  directory?: string;
  children?: TocItem[];
  collapsed?: boolean;
}
