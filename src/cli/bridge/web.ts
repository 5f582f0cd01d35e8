import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { isIPv6 } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { type WebSocket, WebSocketServer } from 'ws';
import { BRIDGE_MARK, BRIDGE_PATH, MOST_CHECKPOINT_BYTES } from '../../bridge/messages.ts';
import { causeOf } from '../failure.ts';

const HEADER_ROOM = 4096;

export function isWildcard(host: string): boolean {
  return host === '0.0.0.0' || host === '::';
}

export function hostInAddress(host: string): string {
  return isIPv6(host) ? `[${host}]` : host;
}

/** Any other name in a Host header may be a web site that has pointed its own name at this machine. */
function isOurHost(header: string | undefined, host: string): boolean {
  const names = ['localhost', '127.0.0.1', '::1', host];
  if (isWildcard(host)) {
    const addresses = Object.values(networkInterfaces()).flatMap((each = []) => each.map(({ address }) => address));
    names.push(hostname(), `${hostname()}.local`, ...addresses);
  }
  // The port may be a tunnel's, so any will do.
  const asked = header?.replace(/:\d+$/, '').toLowerCase();
  return names.some((name) => hostInAddress(name).toLowerCase() === asked);
}

function answer(response: ServerResponse, status: number, text: string, type = 'text/plain'): void {
  response.writeHead(status, { 'Content-Type': `${type}; charset=utf-8` }).end(text);
}

function servePage(response: ServerResponse, folder: string): void {
  readFile(join(folder, 'index.html'), 'utf8').then(
    (page) => answer(response, 200, page.replace('</head>', `<meta name="${BRIDGE_MARK}" />$&`), 'text/html'),
    (error) => answer(response, 503, `The page cannot be read: ${causeOf(error)}. Run "npm run build".`),
  );
}

/** Returns a maker of servers for the built page in `folder`, and for WebSockets from that page alone. */
export function webServers(folder: string, host: string, onTab: (socket: WebSocket) => void): () => Server {
  // `dev` looks for each file when it is asked for, so the server outlives a new build.
  const files = sirv(folder, { dev: true, etag: true, extensions: [] });
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MOST_CHECKPOINT_BYTES + HEADER_ROOM });

  function serveFile(request: IncomingMessage, response: ServerResponse): void {
    response.setHeader('Cache-Control', 'no-cache');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    // In another site's frame, the page would take the clients over.
    response.setHeader('Content-Security-Policy', "frame-ancestors 'self'");
    if (!isOurHost(request.headers.host, host)) return answer(response, 403, 'Unexpected Host header. See --host.');
    if (request.method !== 'GET' && request.method !== 'HEAD') return answer(response, 405, 'Only GET and HEAD.');
    if (/^\/(index\.html)?(\?|$)/.test(request.url ?? '')) return servePage(response, folder);
    files(request, response, () => answer(response, 404, 'Not found.'));
  }

  return () =>
    createServer(serveFile).on('upgrade', (request: IncomingMessage, socket, head) => {
      const { host: asked, origin } = request.headers;
      if (request.url === BRIDGE_PATH && isOurHost(asked, host) && origin === `http://${asked}`) {
        return sockets.handleUpgrade(request, socket, head, onTab);
      }
      socket.on('error', () => socket.destroy());
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\nContent-Length: 0\r\n\r\n', () => socket.destroy());
    });
}
