const SLOTS: usize = 32;

/** The numbers by which the host and the kernel pass what is too large for arguments and a result. */
export const MAILBOX: usize = memory.data(i32(SLOTS) * sizeof<f64>(), 16);

export function post(slot: i32, value: f64): void {
  store<f64>(MAILBOX + slot * sizeof<f64>(), value);
}

/** Writes all the fields of a plain record, which must be numbers, in their order. */
export function postRecord<Record>(slot: i32, record: Record): void {
  for (let at: usize = 0; at < offsetof<Record>(); at += sizeof<f64>()) {
    store<f64>(MAILBOX + slot * sizeof<f64>() + at, load<f64>(changetype<usize>(record) + at));
  }
}

export function collectRecord<Record>(slot: i32, record: Record): Record {
  for (let at: usize = 0; at < offsetof<Record>(); at += sizeof<f64>()) {
    store<f64>(changetype<usize>(record) + at, load<f64>(MAILBOX + slot * sizeof<f64>() + at));
  }
  return record;
}
