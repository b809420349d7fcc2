/** Our kind of badge for each `type` of VitePress'. */
export const VARIANTS: Record<string, string> = {
  info: 'default',
  tip: 'note',
  warning: 'caution',
  warn: 'caution',
  danger: 'danger',
  error: 'danger',
};
