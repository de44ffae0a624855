export type { Entrance, Notify } from "./entrance.js";
export { isParcelId, newParcelId, openParcel, type Parcel, type SendOptions } from "./parcel.js";
export { pruneReceipts, type Reception, receivePatch } from "./receive.js";
export { requeueRejected } from "./requeue.js";
