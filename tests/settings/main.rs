//! Tests of the feature `settings`: loading, reports, templates and saving.

mod advice;
mod changes;
mod describing;
mod faults;
mod files;
mod kiln;
mod layers;
mod own_derive;
mod plant;
mod random_edits;
mod random_files;
mod saving;
mod saving_together;
mod secrets;
mod shapes;
mod variables;
