export { startServer, type RunningServer, type ServerOptions } from './start-server';
export { startWorker, type WorkerOptions } from './start-worker';
