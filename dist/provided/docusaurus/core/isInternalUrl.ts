import { hasProtocol } from '../shared/addresses.ts';

export { hasProtocol };

export default function isInternalUrl(url?: string): boolean {
  return url !== undefined && !hasProtocol(url);
}
