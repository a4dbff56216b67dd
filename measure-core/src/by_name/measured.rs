//! [`Measured`], the public trait for access by name. Its methods forward to [`ByName`].

#[cfg(feature = "alloc")]
use alloc::{string::String, vec::Vec};

use super::sealed::ByName;
use crate::error::{Error, error};
use crate::field::{FieldInfo, Value, VariantInfo};
use crate::quantity::AnyQuantity;
use crate::storage::{Input, ShowPurpose};
use crate::text::Parser;

/// A struct or an enum whose fields can be read and written by name.
///
/// Derive this trait; it cannot be implemented by hand.
///
/// A `path` is a field's name or alias, and may continue into nested fields and entries, as in
/// `drains[0].outer` or `motors[left].speed`. A path of more than 1,024 bytes is `TooLarge`. A
/// write runs the checks and hooks of every field and struct on the path, and a refused write
/// changes nothing. [`Error::field`] gives the path of the value that an error is about.
///
/// ```
/// use measure::{Length, Measured};
///
/// #[derive(Default, Measured)]
/// struct Door {
///     #[measure(max = "3 m")]
///     height: Length,
/// }
///
/// let door: &mut dyn Measured = &mut Door::default();
/// door.set_by_name("height", "6 ft 8 in")?;
/// assert_eq!(door.convert("height", "cm")?, 203.2);
/// assert_eq!(
///     door.set_by_name("height", "10 ft").unwrap_err().to_string(),
///     "height: 10 ft is out of range: it must be at most 9.84251 ft (at most 3 m)",
/// );
/// # Ok::<(), measure::Error>(())
/// ```
///
/// # Recursive types
///
/// The limit on a path's length also limits how deep the path reaches: 204 levels of `next.`, for
/// example. [`validate`](Self::validate), `validate_all`, `field_paths`, the setter of a `nested`
/// field and serde have no depth limit. They recurse through the whole value, so a long chain of
/// `Box`es overflows the stack. On a 2 MiB stack, a debug build handles at least 400 levels of a
/// small struct.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no measured fields: add `#[derive(Measured)]` to it",
    label = "does not derive `Measured`"
)]
pub trait Measured: ByName {
    /// Describes the fields that have `#[measure]`, in declaration order, and then the computed
    /// fields. The slice is empty for an enum, whose fields depend on the variant.
    fn field_info() -> &'static [FieldInfo]
    where
        Self: Sized,
    {
        Self::__field_info()
    }

    /// Like [`field_info`](Self::field_info), but works on a `dyn Measured`. For an enum, it
    /// describes the fields of the current variant.
    fn fields(&self) -> &'static [FieldInfo] {
        self.__fields()
    }

    /// The name of an enum's current variant, or `None` for a struct.
    fn variant_name(&self) -> Option<&'static str> {
        self.__variant().map(VariantInfo::name)
    }

    /// Describes the field at `path`. For an entry such as `sides[0]`, it describes the field that
    /// holds the entry.
    ///
    /// # Errors
    /// If there is no value at `path`.
    fn info_by_name(&self, path: &str) -> Result<&'static FieldInfo, Error> {
        self.__info(path)
    }

    /// Lists the path of every enum and of every field that is not `nested`, in declaration order.
    ///
    /// The list follows the current entries and variants. It has only paths that
    /// [`get_by_name`](Self::get_by_name) can read, so it leaves out a field whose type has no
    /// `Display`, and a path of more than 1,024 bytes. A `HashMap`'s entries are sorted by the text
    /// of their keys.
    ///
    /// ```
    /// use measure::Measured;
    ///
    /// #[derive(Measured)]
    /// enum Brake {
    ///     Off,
    ///     Timed {
    ///         #[measure(unit = "s")]
    ///         after: f32,
    ///     },
    /// }
    ///
    /// #[derive(Measured)]
    /// struct Cart {
    ///     #[measure(nested)]
    ///     brakes: [Brake; 2],
    /// }
    ///
    /// let cart = Cart { brakes: [Brake::Off, Brake::Timed { after: 5.0 }] };
    /// assert_eq!(cart.field_paths(), ["brakes[0]", "brakes[1]", "brakes[1].after"]);
    /// ```
    #[cfg(feature = "alloc")]
    fn field_paths(&self) -> Vec<String> {
        self.__paths()
    }

    /// Lists the paths one level below `path`: the fields of a struct or of the current variant, or
    /// the entries of a list or a map. An empty `path` stands for `self`.
    ///
    /// # Errors
    /// If there is no value at `path`.
    ///
    /// ```
    /// use measure::Measured;
    ///
    /// #[derive(Default, Measured)]
    /// struct Tray {
    ///     #[measure(unit = "cm")]
    ///     sides: [f64; 2],
    /// }
    ///
    /// let tray = Tray::default();
    /// assert_eq!(tray.parts_by_name("")?, ["sides"]);
    /// assert_eq!(tray.parts_by_name("sides")?, ["sides[0]", "sides[1]"]);
    /// assert!(tray.parts_by_name("sides[0]")?.is_empty());
    /// # Ok::<(), measure::Error>(())
    /// ```
    #[cfg(feature = "alloc")]
    fn parts_by_name(&self, path: &str) -> Result<Vec<String>, Error> {
        self.__parts(path)
    }

    /// Reads the value at `path`.
    ///
    /// # Errors
    /// `UnknownField`, or `Unsupported` for a type that has no `Display`.
    #[inline]
    fn get_by_name(&self, path: &str) -> Result<Value, Error> {
        self.__get(path, ShowPurpose::ToUser)
    }

    /// How many entries the list or the map at `path` has.
    ///
    /// # Errors
    /// `UnknownField`, or `Unsupported` if the value is not a list or a map.
    fn len_by_name(&self, path: &str) -> Result<usize, Error> {
        self.__len(path)
    }

    /// Reads the quantity at `path` as a number in `unit`, such as `"cm"`. If the field has a
    /// `parser`, that parser reads `unit`.
    ///
    /// # Errors
    /// If there is no quantity at `path`, or `unit` is not a unit of its kind.
    fn convert(&self, path: &str, unit: &str) -> Result<f64, Error> {
        let number = match self.get_by_name(path)? {
            Value::Quantity(quantity) => {
                let info = self.info_by_name(path)?;
                let number = match info.parser {
                    Some(parser) => parser.convert(quantity, unit).map(AnyQuantity::number),
                    None => quantity.try_get_in(unit),
                };
                number.map_err(|error| info.without_secret(error))
            }
            Value::None => Err(error!(MissingField, "this field is empty")),
            _ => Err(error!(
                Unsupported,
                "this is not a single quantity, so it has no number in a unit"
            )),
        };
        number.map_err(|error| error.in_path(path))
    }

    /// Reads `text` into the field at `path`. Empty text clears an `Option`, and an enum takes the
    /// name of a variant.
    ///
    /// # Errors
    /// If the path or the text cannot be read, or a check refuses the value.
    fn set_by_name(&mut self, path: &str, text: &str) -> Result<(), Error> {
        self.set_by_name_with(path, text, &Parser::new())
    }

    /// [`set_by_name`](Self::set_by_name), with a parser's options.
    ///
    /// # Errors
    /// The same as for `set_by_name`.
    fn set_by_name_with(
        &mut self,
        path: &str,
        text: &str,
        parser: &Parser<'_>,
    ) -> Result<(), Error> {
        self.__set(path, &Input::Text(text, parser, None))
    }

    /// Writes `value` to the field at `path`.
    ///
    /// # Errors
    /// If the path cannot be read, the value does not suit the field, or a check refuses it.
    #[inline]
    fn set_value_by_name(&mut self, path: &str, value: &Value) -> Result<(), Error> {
        self.__set(path, &Input::Value(value))
    }

    /// Sets fields from up to 256 `(path, text)` pairs, all or nothing.
    ///
    /// A struct's check sees only the final state. The hooks run after all the checks, in the order
    /// of the pairs, and each only once.
    ///
    /// A pair that changes an enum's variant, or that leads into an empty `Option`, builds a new
    /// value. The new value's fields come from the other pairs, or else from their defaults.
    ///
    /// # Errors
    /// The first error. A field that is named twice is `Ambiguous`. More than 256 pairs, or paths
    /// that enter more than 512 nested structs and enums in total, are `TooLarge`.
    fn set_all_by_name(&mut self, pairs: &[(&str, &str)]) -> Result<(), Error> {
        self.__set_all(pairs, &Parser::new())
    }

    /// [`set_all_by_name`](Self::set_all_by_name), with a parser's options.
    ///
    /// # Errors
    /// The same as for `set_all_by_name`.
    fn set_all_by_name_with(
        &mut self,
        pairs: &[(&str, &str)],
        parser: &Parser<'_>,
    ) -> Result<(), Error> {
        self.__set_all(pairs, parser)
    }

    /// Runs every bound, pattern and check, including those of `nested` values.
    ///
    /// Call it after writing to fields directly. It runs no `with` and no hook, and skips computed
    /// fields.
    ///
    /// # Errors
    /// The first check that fails.
    fn validate(&self) -> Result<(), Error> {
        self.__validate()
    }

    /// Like [`validate`](Self::validate), but returns every error, in the same order.
    ///
    /// A value that is out of range is not also passed to its field's `check`. The checks of the
    /// structs and `nested` fields that contain it do run, so they may see values that a write
    /// would have refused earlier.
    ///
    /// ```
    /// use measure::Measured;
    ///
    /// #[derive(Measured)]
    /// struct Tray {
    ///     #[measure(unit = "cm", above = 0)]
    ///     sides: [f64; 3],
    /// }
    ///
    /// let faults = Tray { sides: [0.0, 20.0, -1.0] }.validate_all();
    /// assert!(faults.iter().map(|fault| fault.field()).eq([Some("sides[0]"), Some("sides[2]")]));
    /// ```
    #[cfg(feature = "alloc")]
    fn validate_all(&self) -> Vec<Error> {
        self.__faults()
    }
}
