/** The operations of the update-list format, each with the number of arguments that it takes. */
export const UPDATE_OPS = {
  Init: 0,
  InitRec: 0,
  Unchanged: 0,
  Update: 1,
  UpdateRec: 1,
  AddElement: 1,
  AddElements: 1,
  RemoveElement: 1,
  Clear: 0,
  AddElementToBag: 1,
  RemoveElementFromBag: 1,
  AddToBag: 1,
  RemoveFromBag: 1,
  ClearBag: 0,
  AppendElement: 1,
  ResetKey: 1,
  SetKey: 2,
  Add: 1,
  Sub: 1,
} as const;

export type UpdateOp = keyof typeof UPDATE_OPS;

export function isUpdateOp(name: string): name is UpdateOp {
  return Object.hasOwn(UPDATE_OPS, name);
}
