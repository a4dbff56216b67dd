#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

pub use measure_core::*;
pub use measure_derive::Measured;

/// The derive, its traits and the quantity types: `use measure::prelude::*;`.
///
/// The unit constants are apart, in [`units`].
pub mod prelude {
    #[doc(no_inline)]
    pub use crate::{
        AnyQuantity, AnyUnit, Descriptor, FromPairs, Measured, Place, PlaceExt, Quantity, Unit,
    };
    pub use measure_core::__private::quantities::*;
}

/// The manual. Its pages are compiled in here, so that their examples are tested.
#[cfg(any(doc, doctest))]
pub mod manual {
    #[doc = include_str!("../docs/attributes.md")]
    pub mod attributes {}
    #[cfg(all(feature = "schemars", feature = "uom"))]
    #[doc = include_str!("../docs/ecosystem.md")]
    pub mod ecosystem {}
    #[cfg(feature = "csv")]
    #[doc = include_str!("../docs/tables.md")]
    pub mod tables {}
    #[doc = include_str!("../docs/no_std.md")]
    pub mod no_std {}
    #[doc = include_str!("../docs/python.md")]
    pub mod python {}
    #[doc = include_str!("../docs/text.md")]
    pub mod text {}
    #[doc = include_str!("../docs/units.md")]
    pub mod units {}
}
