//! Packs the track into the binary, so that an installed `track` needs no checkout.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

const TRACK: [&str; 3] = ["config.json", "concepts", "exercises"];
/// What building or solving an exercise inside the checkout leaves behind.
const LITTER: [&str; 3] = ["target", "Cargo.lock", ".track-backups"];

fn main() -> io::Result<()> {
    let package = path_from("CARGO_MANIFEST_DIR");
    let bundle = path_from("OUT_DIR").join("track.bundle");
    let checkout = package.ancestors().nth(2).unwrap_or(&package);

    let mut hasher = DefaultHasher::new();
    for code in ["src", "harness"] {
        println!("cargo::rerun-if-changed={code}");
        pack(&package, code)?.hash(&mut hasher);
    }
    println!("cargo::rustc-env=TRACK_CODE_HASH={:x}", hasher.finish());

    // A source package holds the track ready packed, since cargo would leave the exercises out.
    if package.join("track.bundle").exists() {
        println!("cargo::rerun-if-changed=track.bundle");
        return fs::copy(package.join("track.bundle"), bundle).map(drop);
    }
    if !checkout.join("exercises").exists() {
        println!(
            "cargo::error=the track is missing: build a source package with `cargo track package`"
        );
        return Ok(());
    }
    if env::var("PROFILE").is_ok_and(|profile| profile == "release") {
        for part in TRACK {
            println!("cargo::rerun-if-changed={}", checkout.join(part).display());
        }
    } else {
        // A development build reads the checkout itself, so editing an exercise rebuilds nothing.
        println!("cargo::rustc-env=TRACK_CHECKOUT={}", checkout.display());
    }
    let parts: io::Result<Vec<_>> = TRACK.iter().map(|part| pack(checkout, part)).collect();
    fs::write(bundle, parts?.concat())
}

fn path_from(variable: &str) -> PathBuf {
    env::var_os(variable).unwrap_or_default().into()
}

/// Each file as its path, a newline, its length in bytes, a newline and its content.
fn pack(root: &Path, path: &str) -> io::Result<Vec<u8>> {
    if !root.join(path).is_dir() {
        let content = fs::read(root.join(path))?;
        return Ok([format!("{path}\n{}\n", content.len()).into_bytes(), content].concat());
    }
    let mut names = Vec::new();
    for entry in fs::read_dir(root.join(path))? {
        let entry = entry?;
        // Editors leave dangling links as lock files.
        if entry.path().exists() {
            names.push(entry.file_name().to_string_lossy().into_owned());
        }
    }
    names.retain(|name| !LITTER.contains(&name.as_str()));
    names.sort();
    let mut packed = Vec::new();
    for name in names {
        packed.extend(pack(root, &format!("{path}/{name}"))?);
    }
    Ok(packed)
}
