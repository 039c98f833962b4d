// The part of BullMQ that is bundled. Only who has a queue loads it.
export { createRedisBackend, Queue, Worker } from 'bullmq';
