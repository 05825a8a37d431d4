// Loaded before a program, this has Node do all the bookkeeping that tracers and AsyncLocalStorage ask of it.
import { createHook, executionAsyncResource } from 'node:async_hooks';

const look = () => void executionAsyncResource();
createHook({ init: look, before: look, after: look, destroy() {} }).enable();
