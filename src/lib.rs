// The first definition of a link wins, so in rustdoc the README's links lead to the manual.
//! [guide]: manual::guide
//! [quantities]: manual::quantities
//! [attributes]: manual::attributes
//! [nesting]: manual::nesting
//! [names]: manual::names
//! [text]: manual::text
//! [units]: manual::units
//! [relations]: manual::relations
//! [settings]: manual::settings
//! [tables]: manual::tables
//! [ecosystem]: manual::ecosystem
//! [no_std]: manual::no_std
//! [python]: manual::python
//! [performance]: manual::performance
//! [compatibility]: manual::compatibility
//! [architecture]: manual::architecture
#![doc = ""]
// The package in `tests/` runs the examples of the README and the manual.
#![cfg_attr(not(doctest), doc = include_str!("../README.md"))]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

pub use measure_core::*;
/// Gives each field that is marked `#[measure]` a getter and a setter, and in a struct a handle
/// and a descriptor.
///
/// The manual's [attributes](manual::attributes) page describes every option.
///
pub use measure_derive::Measured;

/// Settings from files, variables and flags: loaded, explained, changed and saved.
///
/// Start at [`Loader`](settings::Loader), or at the manual's [settings](manual::settings) page.
#[cfg(feature = "settings")]
pub mod settings {
    pub use measure_settings::{Change, Fault, Loader, Origin, Report, Settings, Warning, diff};
}

/// Tables with units: CSV as loggers, agencies and spreadsheets write it (feature `csv`).
///
/// ```
/// use measure::prelude::*;
/// use measure::table::{Reader, Writer};
///
/// #[derive(Measured)]
/// #[measure(from_pairs)]
/// struct Hour {
///     #[measure(unit = "°C", alias = "temp")]
///     air: Option<f64>,
///     #[measure(unit = "m/s", min = 0)]
///     wind: f64,
/// }
///
/// let logged = "Roof mast\nTEMP (°F);wind_kmh\n68;1,8\nNA;18\n";
/// let mut writer = Writer::new(Vec::new());
/// for hour in Reader::new().read::<Hour>(logged.as_bytes())? {
///     writer.write(&hour?)?;
/// }
/// assert_eq!(writer.finish()?, "air (°C),wind (m/s)\n20,0.5\n,5\n".as_bytes());
/// # Ok::<(), measure::Error>(())
/// ```
#[cfg(feature = "csv")]
pub mod table {
    pub use measure_table::{Column, Encoding, Layout, Reader, Rows, Separator, Writer};
}

/// What the derive's output needs. None of it is public API.
#[doc(hidden)]
pub mod __private {
    pub use crate::__if_settings as if_settings;
    pub use measure_core::__private::*;
    #[cfg(feature = "settings")]
    pub use measure_settings::derived as settings;
}

/// Expands to its argument if this crate has the feature `settings`.
///
/// The derive cannot tell by its own features, which another use of it in the build may turn on.
#[cfg(feature = "settings")]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_settings {
    ($($code:tt)*) => { $($code)* };
}

#[cfg(not(feature = "settings"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_settings {
    ($($code:tt)*) => {};
}

/// The derive, its traits and the common quantity types: `use measure::prelude::*;`.
///
/// Import a rarer kind by its name. The unit constants are apart, in [`units`].
pub mod prelude {
    #[doc(no_inline)]
    pub use crate::{
        AnyQuantity, AnyUnit, Descriptor, FromPairs, Measured, Place, PlaceExt, Quantity, Unit,
    };
    pub use measure_core::__private::prelude::*;
}

/// The manual. Start with the [guide](manual::guide).
#[cfg(all(doc, not(doctest)))]
pub mod manual {
    #[doc = include_str!("../docs/attributes.md")]
    pub mod attributes {}
    #[doc = include_str!("../docs/compatibility.md")]
    pub mod compatibility {}
    #[doc = include_str!("../docs/ecosystem.md")]
    pub mod ecosystem {}
    #[doc = include_str!("../docs/guide.md")]
    pub mod guide {}
    #[doc = include_str!("../docs/names.md")]
    pub mod names {}
    #[doc = include_str!("../docs/nesting.md")]
    pub mod nesting {}
    #[doc = include_str!("../docs/no_std.md")]
    pub mod no_std {}
    #[doc = include_str!("../docs/performance.md")]
    pub mod performance {}
    #[doc = include_str!("../docs/python.md")]
    pub mod python {}
    #[doc = include_str!("../docs/quantities.md")]
    pub mod quantities {}
    #[doc = include_str!("../docs/relations.md")]
    pub mod relations {}
    #[doc = include_str!("../docs/settings.md")]
    pub mod settings {}
    #[doc = include_str!("../docs/tables.md")]
    pub mod tables {}
    #[doc = include_str!("../docs/text.md")]
    pub mod text {}
    #[doc = include_str!("../docs/units.md")]
    pub mod units {}
    #[doc = include_str!("../ARCHITECTURE.md")]
    pub mod architecture {}
}
