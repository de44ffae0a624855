export { newParcelId, type Parcel, type SendOptions } from "@scriptor/reception";
export { describeRedisError, parseRedisUrl, type RedisAddress } from "./address.js";
export { type ConnectOptions, connectRedis } from "./connect.js";
export { redisError } from "./errors.js";
export { listOnRedis } from "./list.js";
export { isServedOnRedis } from "./presence.js";
export { sendToRedis } from "./send.js";
export { type ServeOptions, serveRedis } from "./serve.js";
