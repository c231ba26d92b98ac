import { generate, type Random } from './random.js';

const USERS = ['-', '-', '-', '-', '-', '-', 'alice', 'j.smith', 'deploy-bot'];
const METHODS = ['GET', 'GET', 'GET', 'GET', 'GET', 'POST', 'POST', 'PUT', 'HEAD', 'DELETE'];
const PATHS = ['/', '/index.html', '/static/css/site.css', '/static/js/app.min.js', '/favicon.ico'];
const PATHS_WITH_ID = ['/api/v1/orders/', '/products?sort=price&page=', '/blog/posts/'];
const STATUSES = [200, 200, 200, 200, 200, 200, 204, 301, 304, 404, 500];
const REFERRERS = ['-', 'https://example.com/', 'https://example.org/search?q=access+log'];
const AGENTS = [
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/124.0.0.0 Safari/537.36',
  'Mozilla/5.0 (iPhone; CPU iPhone OS 17_4 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Mobile/15E148',
  'Mozilla/5.0 (X11; Linux x86_64; rv:125.0) Gecko/20100101 Firefox/125.0',
  'curl/8.5.0',
];

function address(random: Random): string {
  const group = (): string => random.below(0x10000).toString(16);
  if (random.below(8) === 0) return `2001:db8:${group()}::${group()}:${group()}`;
  return Array.from({ length: 4 }, () => 1 + random.below(254)).join('.');
}

function entry(random: Random, index: number): string {
  const time = new Date(index * 3000).toISOString().slice(11, 19);
  const path = random.below(2)
    ? random.pick(PATHS)
    : random.pick(PATHS_WITH_ID) + random.below(5000);
  const status = random.pick(STATUSES);
  return [
    address(random),
    '-',
    random.pick(USERS),
    `[10/Oct/2024:${time} +0000]`,
    `"${random.pick(METHODS)} ${path} HTTP/${random.pick(['1.1', '2.0'])}"`,
    status,
    status === 204 || status === 304 ? '-' : random.below(50_000),
    `"${random.pick(REFERRERS)}"`,
    `"${random.pick(AGENTS)}"`,
  ].join(' ');
}

/** In the combined log format. One address in eight is IPv6. */
export const accessLog = (smoke: boolean): string => generate(smoke, entry);
