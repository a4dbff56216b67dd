//! Replaces a file atomically, so that even after a crash it has either all its old content or all
//! its new content.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

/// The file to write, with symbolic links resolved, and the folder that it is in.
pub(super) struct Destination {
    path: PathBuf,
    folder: PathBuf,
}

impl Destination {
    /// Follows symbolic links, even to a file that does not exist yet, so that a save replaces the
    /// target and not the link.
    pub fn of(path: &Path) -> io::Result<Self> {
        const MAX_LINKS: usize = 40;
        let mut path = path.to_owned();
        for _ in 0..MAX_LINKS {
            let folder = path.parent().ok_or(ErrorKind::IsADirectory)?.to_owned();
            match path.is_symlink() {
                true => path = folder.join(fs::read_link(&path)?),
                false => return Ok(Self { path, folder }),
            }
        }
        Err(io::Error::other("the path leads through too many links"))
    }

    pub fn has_folder(&self) -> bool {
        self.folder.is_dir()
    }

    /// Creates the folder, and waits until no other save is under way. Dropping the returned file
    /// releases the lock.
    ///
    /// The settings file itself cannot hold the lock, since a save replaces it. The folder is
    /// locked where the system allows that, and otherwise an empty `.lock` file beside the
    /// settings.
    pub fn lock(&self) -> io::Result<File> {
        fs::create_dir_all(&self.folder)?;
        let locked = |file: File| file.lock().map(|()| file);
        File::open(&self.folder).and_then(locked).or_else(|_| {
            let mut beside = self.path.clone().into_os_string();
            beside.push(".lock");
            File::options().create(true).append(true).read(true).open(beside).and_then(locked)
        })
    }

    /// Writes `bytes` to a temporary file, and renames that over the destination. An existing
    /// file's permissions and owner are kept.
    ///
    /// If there is no file yet and `is_private` is set, only the owner can read the new one. Text
    /// editors do not take the lock, so `is_unchanged` is called just before the rename to confirm
    /// that the file is still as it was read.
    pub fn replace(
        &self,
        bytes: &[u8],
        is_private: bool,
        is_unchanged: impl FnOnce() -> bool,
    ) -> io::Result<()> {
        let old = match fs::metadata(&self.path) {
            Err(cause) if cause.kind() == ErrorKind::NotFound => None,
            old => Some(old?),
        };
        if let Some(old) = &old {
            self.require_writable(old)?;
        }
        // The old file may be private, so the new one is too until it gets the old permissions.
        let mut new =
            temporary_file_builder(is_private || old.is_some()).tempfile_in(&self.folder)?;
        new.as_file_mut().write_all(bytes)?;
        if let Some(old) = &old {
            copy_owner(old, new.as_file())?;
            new.as_file().set_permissions(old.permissions())?;
        }
        new.as_file().sync_all()?;
        if !is_unchanged() {
            return Err(io::Error::other("another program is writing the file: save again"));
        }
        new.persist(&self.path)?;
        // Syncing the folder makes the rename durable. Not every system can, so ignore a failure.
        _ = File::open(&self.folder).and_then(|folder| folder.sync_all());
        Ok(())
    }

    /// Fails unless the existing file may be written. A rename needs only a writable folder, and
    /// would otherwise bypass the file's own permissions.
    fn require_writable(&self, old: &Metadata) -> io::Result<()> {
        if !old.is_file() {
            Err(io::Error::other("the path is not a regular file"))
        } else if old.permissions().readonly() {
            Err(io::Error::other("the file is read-only"))
        } else {
            // Opening the file asks the system whether this user may write it.
            File::options().append(true).open(&self.path).map(drop)
        }
    }
}

/// Configures the temporary file: readable only by its owner if `is_private`, and otherwise with
/// the mode of any new file, which is `0o666` less the umask.
#[cfg_attr(not(unix), expect(unused_variables))]
fn temporary_file_builder(is_private: bool) -> tempfile::Builder<'static, 'static> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(".saving-");
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(match is_private {
        true => 0o600,
        false => 0o666,
    }));
    builder
}

/// Gives `new` the user and the group of `old`.
#[cfg(unix)]
fn copy_owner(old: &Metadata, new: &File) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};

    // Each id is `None` if it is right already.
    let current = new.metadata()?;
    let [user, group] = [(old.uid(), current.uid()), (old.gid(), current.gid())]
        .map(|(old, current)| (old != current).then_some(old));
    match user.or(group) {
        Some(_) => fchown(new, user, group)
            .map_err(|cause| io::Error::other(format!("the file would lose its owner: {cause}"))),
        None => Ok(()),
    }
}

#[cfg(not(unix))]
fn copy_owner(_: &Metadata, _: &File) -> io::Result<()> {
    Ok(())
}
