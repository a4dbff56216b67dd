//! Arithmetic on an unsigned integer of any width, as little-endian bytes.
//!
//! A byte at a time is slow, but needs no wider division than a 32-bit processor has.

/// Multiplies by `factor` and adds `carry`. Returns what did not fit, which is 0 if all did.
pub(super) fn multiply(bytes: &mut [u8], factor: u32, mut carry: u32) -> u32 {
    for byte in bytes {
        carry += u32::from(*byte) * factor;
        (*byte, carry) = (carry as u8, carry >> 8);
    }
    carry
}

/// Divides by `divisor`, and returns the remainder.
pub(super) fn divide(bytes: &mut [u8], divisor: u32) -> u32 {
    let mut remainder = 0;
    for byte in bytes.iter_mut().rev() {
        let dividend = remainder << 8 | u32::from(*byte);
        (*byte, remainder) = ((dividend / divisor) as u8, dividend % divisor);
    }
    remainder
}
