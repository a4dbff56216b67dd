//! Access by name.

#[cfg(feature = "alloc")]
use alloc::{string::String, vec::Vec};

use super::sealed::ByName;
use crate::error::{Error, error};
use crate::field::{FieldInfo, Value, VariantInfo};
use crate::quantity::AnyQuantity;
use crate::storage::{Input, Shown};
use crate::text::Parser;

/// A struct or an enum whose fields can be reached by name. Derive it; it cannot be implemented by
/// hand.
///
/// A `path` is a field's name or alias, or goes on into nested fields and entries, as in
/// `drains[0].outer` or `motors[left].speed`. A write runs the checks and hooks of every owner on
/// the way, and one that is refused changes nothing. Every error names the path in
/// [`Error::field`].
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
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no measured fields: add `#[derive(Measured)]` to it",
    label = "does not derive `Measured`"
)]
pub trait Measured: ByName {
    /// The measured fields in the order they are declared, then the computed ones. An enum has
    /// none that every value has.
    fn field_info() -> &'static [FieldInfo]
    where
        Self: Sized,
    {
        Self::__field_info()
    }

    /// [`field_info`](Self::field_info), for a `dyn Measured`. For an enum, the fields of the
    /// present variant.
    fn fields(&self) -> &'static [FieldInfo] {
        self.__fields()
    }

    /// The name of an enum's present variant. A struct has none.
    fn variant_name(&self) -> Option<&'static str> {
        self.__variant().map(VariantInfo::name)
    }

    /// What is known of the field at `path`, or of the one whose entry is there.
    ///
    /// # Errors
    /// If `path` leads nowhere.
    fn info_by_name(&self, path: &str) -> Result<&'static FieldInfo, Error> {
        self.__info(path)
    }

    /// The path of each enum and of each field that is not `nested`, in the order of declaration.
    ///
    /// It goes into whatever is there now. [`get_by_name`](Self::get_by_name) reads each of these
    /// paths, so a field whose type has no `Display` is left out. A `HashMap`'s entries come in
    /// the order of their keys' text.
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

    /// The paths that are one step on from `path`: to the fields of a struct or of the present
    /// variant, or to the entries of a list or a map. An empty `path` stands for `self`.
    ///
    /// # Errors
    /// If `path` leads nowhere.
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

    /// The value at `path`.
    ///
    /// # Errors
    /// `UnknownField`, or `Unsupported` for a type that has no `Display`.
    #[inline]
    fn get_by_name(&self, path: &str) -> Result<Value, Error> {
        self.__get(path, Shown::ToUser)
    }

    /// How many entries the list or the map at `path` has.
    ///
    /// # Errors
    /// `UnknownField`, or `Unsupported` if it is neither.
    fn len_by_name(&self, path: &str) -> Result<usize, Error> {
        self.__len(path)
    }

    /// The number that the quantity at `path` has in the unit named `unit`, which the field's
    /// `parser` reads if it has one.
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
            _ => Err(error!(Unsupported, "this is not one quantity, so it cannot be converted")),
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
    /// As `set_by_name`.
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

    /// Sets up to 256 fields, each from a path and a text, all or nothing.
    ///
    /// A struct's check sees only the end state. The hooks fire after it, in the order of the
    /// pairs, and each only once. A pair that gives an enum another variant, or that leads into an
    /// empty `Option`, takes the new value's fields from the other pairs, and else from their
    /// defaults.
    ///
    /// # Errors
    /// The first refusal. A field that is named twice is `Ambiguous`. More than 256 pairs, or paths
    /// that go into more than 512 nested values in all, are `TooLarge`.
    fn set_all_by_name(&mut self, pairs: &[(&str, &str)]) -> Result<(), Error> {
        self.__set_all(pairs, &Parser::new())
    }

    /// [`set_all_by_name`](Self::set_all_by_name), with a parser's options.
    ///
    /// # Errors
    /// As `set_all_by_name`.
    fn set_all_by_name_with(
        &mut self,
        pairs: &[(&str, &str)],
        parser: &Parser<'_>,
    ) -> Result<(), Error> {
        self.__set_all(pairs, parser)
    }

    /// Runs every check, for a struct whose fields were written directly.
    ///
    /// # Errors
    /// The first refusal.
    fn validate(&self) -> Result<(), Error> {
        self.__validate()
    }

    /// Every refusal, in the order that [`validate`](Self::validate) would meet them.
    ///
    /// A value that is out of range is not also given to its field's `check`. The `check` of what
    /// holds it does run, so it may see values that no write would let it see.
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
