const ACRONYMS =
  'ADR ADRs AI API APIs AWS CD CI CLI CNI CPU CRI CSS CSV DB DNS ESM FAQ FAQs GCP GitHub GitLab GPU GraphQL gRPC GUI HMR HTML HTTP HTTPS i18n ID IDE IO iOS IP JavaScript JS JSON JWT LLM LTS macOS MCP npm OAuth OCI OpenAPI OS PDF PHP RFC RFCs RPC SDK SDKs SEO SQL SSH SSL SSO SSR SVG TCP TLS TypeScript UI URL UX WASM XML YAML';

const SPELLINGS = new Map(ACRONYMS.split(' ').map((word) => [word.toLowerCase(), word]));

/** A label from a file or folder name: `getting-started` is "Getting started", `api` is "API", `iOS` stays. */
export function humanize(name: string): string {
  // The hyphens of a date are part of it.
  const words = name.normalize().match(/\d{4}-\d\d(-\d\d)?(?![^\s_-])|[^\s_-]+/g) ?? [name];
  const shouted = words.length > 1 && name === name.toUpperCase();
  // A serial number or a date is not the first word.
  const first = /^\d{3}[\d-]*$/.test(words[0] ?? '') ? 1 : 0;
  return words
    .map((written, index) => {
      const word = shouted || /^[A-Z]{6,}$/.test(written) ? written.toLowerCase() : written;
      if (word !== word.toLowerCase() || /^v\d/.test(word)) return word;
      return SPELLINGS.get(word) ?? (index === first ? word.charAt(0).toUpperCase() + word.slice(1) : word);
    })
    .join(' ');
}
