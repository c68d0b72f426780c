export const isLoopback = ({ hostname }: URL): boolean =>
  /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);

/** Other names that lead to this machine. They are not trusted with a token in the clear. */
const isLoopbackAlias = ({ hostname }: URL): boolean =>
  /^((.+\.)?localhost\.?|0\.0\.0\.0|\[::(ffff:7f[\da-f]{2}:[\da-f]+)?\])$/.test(hostname);

export const isThisMachine = (url: URL): boolean => isLoopback(url) || isLoopbackAlias(url);
