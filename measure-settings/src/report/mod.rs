//! The public types that say what is wrong with the settings and where: [`Report`], [`Fault`] and
//! [`Warning`].

mod findings;
mod origin;
mod snippet;

pub use findings::{Finding, Findings};
pub use origin::{Origin, Sources};

use std::fmt::{self, Debug, Display};

use annotate_snippets::{Group, Level, Renderer};
use measure_core::ErrorKind;

use self::snippet::QuotedLine;

/// The faults that kept the settings from being loaded or saved.
///
/// `Display` and `Debug` both quote the lines at fault, so `main` can return a report. If the type
/// has a `secret` field, they quote nothing that might be its value.
///
/// ```
/// use measure::{Measured, settings::Loader};
///
/// #[derive(Measured)]
/// #[measure(serde)]
/// struct Oven {
///     #[measure(unit = "°C", max = 250)]
///     heat: f32,
///     racks: u8,
/// }
///
/// let loader = Loader::new().text("oven.toml", "heat = '3 kg'\nracks = 'two'\nfan = true");
/// let report = loader.load::<Oven>().unwrap_err();
/// assert!(report.faults().iter().map(|fault| fault.path()).eq(["heat", "racks", "fan"]));
/// assert!(report.to_string().contains("2 | racks = 'two'"));
/// ```
///
/// # What one report includes
///
/// Unknown keys, missing values, and values of the wrong type, in the wrong unit, out of range or
/// refused by their field's check are reported together, from all the layers. The first 100 are
/// listed, and the rest are counted. Some faults show only after others are corrected:
///
/// - If a layer cannot be read or is not valid TOML, only its first error is reported, and no
///   file's keys and no values are checked. A duplicate key and a number such as `1e999` are errors
///   of this sort. Other unreadable layers and faulty overrides are still reported.
/// - A value has one fault at a time. The `check` of a struct, an enum or a list runs only when
///   everything inside it is present and valid. An unknown key does not hold it back.
/// - A table that is missing, is under an unknown key, or names an unknown variant is one fault,
///   and its values are not checked.
/// - A `secret` list or map, a `pattern` on a list, a tuple that has no `#[measure(serde)]`, and a
///   type with serde's own derive and `flatten`, `tag` or `untagged` report only their first fault.
///
/// A value that a later layer replaces is never checked.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Report {
    faults: Vec<Fault>,
    /// How many faults were found beyond those in `faults`.
    unlisted: usize,
    warnings: Vec<Warning>,
    /// The name of the file that was left unchanged, if the report is from a save.
    unsaved: Option<String>,
}

/// One reason why the settings were refused, as listed by [`Report::faults`].
///
/// ```
/// use measure::{ErrorKind, Measured, settings::Loader};
///
/// #[derive(Measured)]
/// #[measure(serde)]
/// struct Oven {
///     #[measure(unit = "°C", max = 250)]
///     heat: f32,
/// }
///
/// let report = Loader::new().text("oven.toml", "heat = '300 °C'").load::<Oven>().unwrap_err();
/// let fault = &report.faults()[0];
/// assert_eq!((fault.path(), fault.kind()), ("heat", ErrorKind::OutOfRange));
/// assert_eq!(fault.origin().to_string(), "oven.toml:1:8");
/// assert_eq!(fault.message(), "300 °C is out of range: it must be at most 250 °C");
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Fault {
    kind: ErrorKind,
    diagnostic: Diagnostic,
}

/// A problem that did not stop a load or a save, but that the user should be told about.
///
/// ```
/// use measure::{Measured, settings::Loader};
///
/// #[derive(Measured)]
/// #[measure(serde)]
/// struct Oven {
///     #[measure(unit = "°C", default = 180)]
///     heat: f32,
/// }
///
/// let settings = Loader::new().vars("OVEN", [("OVEN_HAET", "200 °C")]).load::<Oven>()?;
/// assert_eq!(
///     settings.warnings()[0].to_string(),
///     "OVEN_HAET: this variable matches no setting, so it is ignored: did you mean OVEN_HEAT?",
/// );
/// # Ok::<(), measure::settings::Report>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Warning(Diagnostic);

/// The content of a [`Fault`] or a [`Warning`].
#[derive(Clone, PartialEq, Eq, Hash)]
struct Diagnostic {
    path: String,
    origin: Origin,
    message: String,
    /// The line to quote, if there is one that is safe to show.
    line: Option<QuotedLine>,
}

impl Report {
    /// Returns the faults, in the order of the layers and then of the lines. There are at most 100,
    /// and `Display` adds a count of any others.
    pub fn faults(&self) -> &[Fault] {
        &self.faults
    }

    /// Returns the warnings, which may explain a fault: a misspelt variable leaves a value missing.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Makes a report with one fault, about the whole of the layer called `name`.
    pub(crate) fn of_layer(name: &str, kind: ErrorKind, message: impl Display) -> Self {
        let (origin, message) = (Origin::Layer { name: name.to_owned() }, message.to_string());
        let diagnostic = Diagnostic { path: String::new(), origin, message, line: None };
        let faults = vec![Fault { kind, diagnostic }];
        Self { faults, unlisted: 0, warnings: Vec::new(), unsaved: None }
    }

    /// Adds a note that `file` has been left unchanged.
    pub(crate) fn with_unsaved_file(self, file: &str) -> Self {
        Self { unsaved: Some(file.to_owned()), ..self }
    }
}

impl Fault {
    /// Returns the kind of error, for a program to match on.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Returns the path of the value, in the keys of the file: `zones[0].power`. It is empty if the
    /// fault is about a whole layer, or comes from the outermost type's own check.
    pub fn path(&self) -> &str {
        &self.diagnostic.path
    }

    /// Returns where the value came from. For a missing value, this is the origin of its table.
    pub fn origin(&self) -> &Origin {
        &self.diagnostic.origin
    }

    /// Returns what is wrong, without the origin and the path.
    pub fn message(&self) -> &str {
        &self.diagnostic.message
    }
}

impl Warning {
    /// Returns the path of the value, or `""` if the warning is not about one.
    pub fn path(&self) -> &str {
        &self.0.path
    }

    /// Returns the line or the variable that the warning is about.
    pub fn origin(&self) -> &Origin {
        &self.0.origin
    }
}

impl Diagnostic {
    /// The message, preceded by the path if there is one.
    fn title(&self) -> String {
        match &*self.path {
            "" => self.message.clone(),
            path => format!("{path}: {}", self.message),
        }
    }

    /// The title and the quoted line, ready for annotate-snippets to render.
    fn group<'a>(&'a self, level: Level<'a>) -> Group<'a> {
        let element = snippet::element(&self.origin, self.line.as_ref());
        level.primary_title(self.title()).elements(element)
    }
}

impl Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.origin {
            Origin::Default => f.write_str(&self.title()),
            origin => write!(f, "{origin}: {}", self.title()),
        }
    }
}

impl Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let note = |text: String| Group::with_title(Level::NOTE.primary_title(text));
        let faults = self.faults.iter().map(|fault| fault.diagnostic.group(Level::ERROR));
        let unlisted = (self.unlisted > 0)
            .then(|| format!("further errors that are not shown: {}", self.unlisted));
        let warnings = self.warnings.iter().map(|warning| warning.0.group(Level::WARNING));
        let unsaved = self.unsaved.iter().map(|file| format!("{file} has not been changed"));
        let groups = faults.chain(unlisted.map(note)).chain(warnings).chain(unsaved.map(note));
        groups.enumerate().try_for_each(|(position, group)| {
            let gap = if position == 0 { "" } else { "\n\n" };
            write!(f, "{gap}{}", Renderer::plain().render(&[group]))
        })
    }
}

/// Shows a heading and then the same as `Display`, so that it reads well after the `Error: ` that
/// is printed when `main` returns it.
impl Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the settings were refused\n\n{self}")
    }
}

impl std::error::Error for Report {}

/// One line: the origin, the path and the message.
impl Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.diagnostic.fmt(f)
    }
}

impl Debug for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self}", self.kind)
    }
}

impl std::error::Error for Fault {}

/// One line: the origin, the path and the message.
impl Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Debug for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
