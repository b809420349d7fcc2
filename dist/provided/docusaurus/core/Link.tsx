import type { ComponentProps, ReactNode } from 'react';
import { asServed, hasProtocol, useLanguage, withBase } from '../shared/addresses.ts';

interface Props extends ComponentProps<'a'> {
  to?: string;
  autoAddBaseUrl?: boolean;
  'data-noBrokenLinkCheck'?: boolean;
}

/** Only Docusaurus' router knows these. */
const OF_ROUTER = /^(isNavLink|isActive|activeClassName|exact|replace|data-noBrokenLinkCheck)$/;

export default function Link({ to, href, autoAddBaseUrl = true, ...props }: Props): ReactNode {
  const language = useLanguage();
  const written = to || href || '';
  const url = written.replace('pathname://', '');
  const whole = autoAddBaseUrl && url.startsWith('/') ? withBase(url, language) : url;
  const isOutside = hasProtocol(written);
  return (
    <a
      href={(!isOutside && whole.startsWith('/') ? asServed(whole) : whole) || undefined}
      data-no-link-check={props['data-noBrokenLinkCheck'] || url !== written ? '' : undefined}
      {...(isOutside && { target: '_blank', rel: 'noopener noreferrer' })}
      {...Object.fromEntries(Object.entries(props).filter(([name]) => !OF_ROUTER.test(name)))}
    />
  );
}
