import { inherit } from '../system/process.ts';
import { isInside } from '../system/files.ts';

const REGISTRY = String.raw`(@[^:]+:)?registry|replace[-_]registry[-_]host|fetch[-_][\w-]+|maxsockets`;
const AUTHENTICATION = String.raw`//.+|_auth|_authtoken|always[-_]auth`;
const PROXY = String.raw`(https[-_])?proxy|no[-_]?proxy`;
const CERTIFICATES = String.raw`ca|cafile|cert|key|strict[-_]ssl`;

/** Where the machine keeps those settings, and its downloads. */
const PLACES = 'userconfig|globalconfig|cache';

const PASSED_ON = new RegExp(
  `^(npm_config_(${[REGISTRY, AUTHENTICATION, PROXY, CERTIFICATES, PLACES].join('|')})|NODE_AUTH_TOKEN|NPM_TOKEN)$`,
  'i',
);
const PLACE = new RegExp(`^npm_config_(${PLACES})$`, 'i');

/**
 * The variables that npm needs to reach a registry. `npm run` and `npx` export every setting that they
 * have read, the project's `.npmrc` among them, and the others would change or stop our install.
 */
export function npmSettings(): Record<string, string | undefined> {
  const project = process.env.npm_config_local_prefix;
  return Object.fromEntries(
    Object.entries(inherit(PASSED_ON)).filter(
      ([name, value = '']) => !(project && PLACE.test(name) && isInside(project, value)),
    ),
  );
}
