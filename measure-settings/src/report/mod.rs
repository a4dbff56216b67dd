//! What is wrong with the settings, and where.

mod findings;
mod origin;
mod snippet;

pub use findings::{Finding, Findings};
pub use origin::{Origin, Sources};

use std::fmt::{self, Debug, Display};

use annotate_snippets::{Group, Level, Renderer};
use measure_core::ErrorKind;

use self::snippet::QuotedLine;

/// Every fault that kept settings from loading or from being saved.
///
/// `Display` and `Debug` both quote the lines at fault, so `main` can return it. If the type has a
/// `secret` field, they quote nothing that might be its value.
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
/// let report = Loader::new().text("oven.toml", "heat = '3 kg'").load::<Oven>().err().unwrap();
/// let [fault] = report.faults() else { unreachable!() };
/// assert_eq!((fault.path(), fault.kind()), ("heat", ErrorKind::WrongDimension));
/// assert_eq!(fault.origin().to_string(), "oven.toml:1:8");
/// ```
#[derive(Clone)]
pub struct Report {
    faults: Vec<Fault>,
    /// How many further faults there are.
    unlisted: usize,
    warnings: Vec<Warning>,
    /// The file that has not been saved because of them.
    unsaved: Option<String>,
}

/// One reason why settings were refused.
#[derive(Clone)]
pub struct Fault {
    kind: ErrorKind,
    remark: Diagnostic,
}

/// Something that did not stop a load or a save, and that the user should hear of.
#[derive(Clone)]
pub struct Warning(Diagnostic);

/// What a fault and a warning share.
#[derive(Clone)]
struct Diagnostic {
    path: String,
    origin: Origin,
    message: String,
    line: Option<QuotedLine>,
}

impl Report {
    /// The first 100 faults, in the order of the layers and then of the lines.
    pub fn faults(&self) -> &[Fault] {
        &self.faults
    }

    /// The warnings, which may explain a fault: a misspelt variable leaves a value missing.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// A report of one fault in a layer as a whole.
    pub(crate) fn of_layer(name: &str, kind: ErrorKind, message: impl Display) -> Self {
        let (origin, message) = (Origin::Layer { name: name.to_owned() }, message.to_string());
        let remark = Diagnostic { path: String::new(), origin, message, line: None };
        let faults = vec![Fault { kind, remark }];
        Self { faults, unlisted: 0, warnings: Vec::new(), unsaved: None }
    }

    /// Adds that `file` has been left as it was.
    pub(crate) fn not_saving(self, file: &str) -> Self {
        Self { unsaved: Some(file.to_owned()), ..self }
    }
}

impl Fault {
    /// The kind of refusal.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The path of the value, in the keys of the file: `zones[0].power`. It is empty for a fault of
    /// a whole file, or of the outermost type's own check.
    pub fn path(&self) -> &str {
        &self.remark.path
    }

    /// Where the value is from. For a missing one, where its table is.
    pub fn origin(&self) -> &Origin {
        &self.remark.origin
    }

    /// What is wrong, without the origin and the path.
    pub fn message(&self) -> &str {
        &self.remark.message
    }
}

impl Warning {
    /// The path of the value, if the warning is about one.
    pub fn path(&self) -> &str {
        &self.0.path
    }

    /// The line or the variable that the warning is about.
    pub fn origin(&self) -> &Origin {
        &self.0.origin
    }
}

impl Diagnostic {
    fn title(&self) -> String {
        match &*self.path {
            "" => self.message.clone(),
            path => format!("{path}: {}", self.message),
        }
    }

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
        let faults = self.faults.iter().map(|fault| fault.remark.group(Level::ERROR));
        let unlisted = (self.unlisted > 0).then(|| format!("{} more faults", self.unlisted));
        let warnings = self.warnings.iter().map(|warning| warning.0.group(Level::WARNING));
        let unsaved = self.unsaved.iter().map(|file| format!("{file} has not been changed"));
        let groups = faults.chain(unlisted.map(note)).chain(warnings).chain(unsaved.map(note));
        groups.enumerate().try_for_each(|(position, group)| {
            let gap = if position == 0 { "" } else { "\n\n" };
            write!(f, "{gap}{}", Renderer::plain().render(&[group]))
        })
    }
}

/// The same as `Display`, on a line of its own, since `main` prints it after `Error: `.
impl Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the settings were refused\n\n{self}")
    }
}

impl std::error::Error for Report {}

/// One line: the origin, the path and the message.
impl Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.remark.fmt(f)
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
