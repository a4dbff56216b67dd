#![doc = include_str!("front_page.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

// The quantity types are documented in `quantities`. These shorter paths are just as stable.
#[doc(hidden)]
pub use measure_core::quantities::*;
pub use measure_core::*;
#[doc = include_str!("derive.md")]
pub use measure_derive::Measured;

/// Settings from files, variables and flags: loaded, explained, changed and saved (feature
/// `settings`).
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
/// Import any other quantity type from [`quantities`], and the unit constants from [`units`].
pub mod prelude {
    #[doc(no_inline)]
    pub use crate::{
        AnyQuantity, AnyUnit, Descriptor, FromPairs, Measured, Place, PlaceExt, Quantity, Unit,
    };
    pub use measure_core::__private::prelude::*;
}

/// The manual. Start with [settings](manual::settings) for a new program, or with the
/// [guide](manual::guide) for one that exists.
// The package in `tests/` runs its examples.
#[cfg(all(doc, not(doctest)))]
pub mod manual {
    /// Makes a module of each page. The pages link to each other as `[text][name]`, and define
    /// `name` as a file. The first definition of a link wins, so those here replace them.
    macro_rules! pages {
        ($($name:ident $path:literal;)*) => {
            pages!(
                concat!($("[", stringify!($name), "]: crate::manual::", stringify!($name), "\n"),*),
                $($name $path)*
            );
        };
        ($links:expr, $($name:ident $path:literal)*) => {$(
            #[doc = $links]
            #[doc = include_str!($path)]
            pub mod $name {}
        )*};
    }

    pages! {
        architecture "../ARCHITECTURE.md";
        attributes "../docs/attributes.md";
        compatibility "../docs/compatibility.md";
        ecosystem "../docs/ecosystem.md";
        guide "../docs/guide.md";
        names "../docs/names.md";
        nesting "../docs/nesting.md";
        no_std "../docs/no_std.md";
        performance "../docs/performance.md";
        python "../docs/python.md";
        quantities "../docs/quantities.md";
        relations "../docs/relations.md";
        settings "../docs/settings.md";
        tables "../docs/tables.md";
        text "../docs/text.md";
        units "../docs/units.md";
    }
}
