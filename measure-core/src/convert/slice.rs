//! Converts many numbers at once.

use super::Converter;

pub(super) fn convert(converter: &Converter, numbers: &mut [f64]) {
    for number in numbers {
        *number = converter.convert(*number);
    }
}
