//! Multiplies and divides an unsigned integer of any width, stored as little-endian bytes.
//!
//! Working a byte at a time is slow, but needs only 32-bit division, which keeps 128-bit arithmetic
//! out of firmware. A factor or a divisor must be below 2²⁴, so that it times a byte fits a `u32`.

/// Sets `bytes` to `bytes * factor + carry`. Returns the overflow, which is 0 if the result fits.
pub(super) fn multiply(bytes: &mut [u8], factor: u32, mut carry: u32) -> u32 {
    for byte in bytes {
        carry += u32::from(*byte) * factor;
        (*byte, carry) = (carry as u8, carry >> 8);
    }
    carry
}

/// Divides `bytes` by `divisor` in place, and returns the remainder.
pub(super) fn divide(bytes: &mut [u8], divisor: u32) -> u32 {
    let mut remainder = 0;
    for byte in bytes.iter_mut().rev() {
        let dividend = remainder << 8 | u32::from(*byte);
        (*byte, remainder) = ((dividend / divisor) as u8, dividend % divisor);
    }
    remainder
}
