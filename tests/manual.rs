//! The README and the manual, so that their examples are tested.
#![cfg(doctest)]

/// A row is a page, with the features that its examples need.
macro_rules! pages {
    ($($name:ident $path:literal $($feature:literal)*;)*) => {$(
        #[cfg(all($(feature = $feature),*))]
        #[doc = include_str!($path)]
        mod $name {}
    )*};
}

pages! {
    readme "../README.md" "settings";
    attributes "../docs/attributes.md";
    ecosystem "../docs/ecosystem.md" "schemars" "uom";
    guide "../docs/guide.md" "serde";
    names "../docs/names.md";
    nesting "../docs/nesting.md";
    no_std "../docs/no_std.md";
    python "../docs/python.md";
    quantities "../docs/quantities.md";
    settings "../docs/settings.md" "settings";
    tables "../docs/tables.md" "csv";
    text "../docs/text.md";
}
