export { isParcelId, newParcelId, type Parcel, type SendOptions } from "./parcel.js";
