import type { WebSocket } from '@fastify/websocket';
import { CloseCode, type WebSocket as Transport } from 'graphql-ws';
import type { Socket } from 'node:net';
import { log } from '../../platform/log.js';

const PING_MS = 12_000;

/** Past this, sending waits for the client. Its subscriptions then merge their updates. */
const MAX_BUFFERED_BYTES = 64 * 1024;

/**
 * A socket as graphql-ws wants it. Its own adapter makes a system call for each message: this one
 * sends a burst in one.
 */
export function transportOf(socket: WebSocket, tcpSocket: Socket): Transport {
  terminateWhenUnresponsive(socket);
  let isCorked = false;
  return {
    protocol: socket.protocol,
    send(message) {
      if (socket.readyState !== socket.OPEN) return undefined;
      if (!isCorked) {
        isCorked = true;
        tcpSocket.cork();
        setImmediate(() => {
          isCorked = false;
          tcpSocket.uncork();
        });
      }
      if (socket.bufferedAmount + message.length < MAX_BUFFERED_BYTES) {
        socket.send(message);
        return undefined;
      }
      // Stop reading too, or the client could ask for results that it never reads.
      socket.pause();
      return new Promise((resolve) => {
        socket.send(message, () => {
          socket.resume();
          resolve();
        });
      });
    },
    close(code, reason) {
      socket.close(code, reason);
    },
    onMessage(handleMessage) {
      socket.on('message', (message: Buffer) => {
        handleMessage(message.toString()).catch((err: unknown) => {
          log.error({ err }, 'A WebSocket message failed');
          socket.close(CloseCode.InternalServerError, 'Internal server error');
        });
      });
    },
  };
}

function terminateWhenUnresponsive(socket: WebSocket): void {
  let gotPong = true;
  const timer = setInterval(() => {
    if (gotPong) socket.ping();
    else socket.terminate();
    gotPong = false;
  }, PING_MS);
  socket.on('pong', () => (gotPong = true));
  socket.once('close', () => {
    clearInterval(timer);
  });
}
