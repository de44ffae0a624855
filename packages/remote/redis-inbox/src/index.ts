export { newParcelId, type Parcel, type SendOptions } from "@scriptor/reception";
export { describeRedisError, parseRedisUrl, type RedisAddress } from "./address.js";
export { type ConnectOptions, connectRedis } from "./connect.js";
export { isServedOnRedis, sendToRedis } from "./send.js";
export { type ServeOptions, serveRedis } from "./serve.js";
