//! Checks a value against a field's bounds.

use core::cmp::Ordering;
use core::fmt;

use super::{Digits, FieldInfo, Limit};
use crate::error::{Error, error};
use crate::quantity::{AnyQuantity, Primitive};

impl FieldInfo {
    // Always inlined, so that a field with no range pays nothing, however many others have one.
    #[inline(always)]
    pub(crate) fn check_number<T: Primitive>(&self, number: T) -> Result<(), Error> {
        if self.has_range() { self.check_range_of_number(number) } else { Ok(()) }
    }

    #[inline(always)]
    pub(crate) fn check_quantity(
        &self,
        quantity: &AnyQuantity,
        nanoseconds: Option<u128>,
    ) -> Result<(), Error> {
        if self.has_range() { self.check_range_of_quantity(quantity, nanoseconds) } else { Ok(()) }
    }

    #[inline(always)]
    const fn has_range(&self) -> bool {
        self.min.is_some() || self.max.is_some()
    }

    #[inline]
    fn check_range_of_number<T: Primitive>(&self, number: T) -> Result<(), Error> {
        if self.is_within(|limit| limit.order_of(number)) {
            return Ok(());
        }
        Err(match self.unit {
            Some(unit) => self.refusal(format_args!("{number}{}", unit.suffix())),
            None => self.refusal(format_args!("{number}")),
        })
    }

    #[inline]
    fn check_range_of_quantity(
        &self,
        quantity: &AnyQuantity,
        nanoseconds: Option<u128>,
    ) -> Result<(), Error> {
        if self.is_within(|limit| limit.order_of_quantity(quantity, nanoseconds)) {
            return Ok(());
        }
        Err(match nanoseconds.and_then(|count| Digits::of_billionths(count, quantity.unit)) {
            Some(digits) => self.refusal(format_args!("{digits}")),
            None => self.refusal(format_args!("{quantity:?}")),
        })
    }

    #[inline]
    fn is_within(&self, order: impl Fn(&Limit) -> Option<Ordering>) -> bool {
        self.min.as_ref().is_none_or(|min| order(min).is_some_and(Ordering::is_ge))
            && self.max.as_ref().is_none_or(|max| order(max).is_some_and(Ordering::is_le))
    }

    // Inlined, so that without `alloc` nothing is linked to print what would be dropped.
    #[inline(always)]
    fn refusal(&self, value: fmt::Arguments<'_>) -> Error {
        match (self.min, self.max) {
            (Some(min), Some(max)) => {
                error!(OutOfRange, "{value} is out of range: it must be from {min} to {max}")
            }
            (Some(min), None) => {
                error!(OutOfRange, "{value} is out of range: it must be at least {min}")
            }
            (None, Some(max)) => {
                error!(OutOfRange, "{value} is out of range: it must be at most {max}")
            }
            (None, None) => error!(OutOfRange, "{value} is out of range"),
        }
    }
}
