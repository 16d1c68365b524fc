//! Packs the track into the binary, so that an installed `track` needs no checkout.

#[expect(dead_code, reason = "only the tool unpacks")]
#[path = "src/catalog/bundle.rs"]
mod bundle;

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::PathBuf;
use std::{env, fs, io};

const CODE: &[&str] = &["src", "harness"];

fn main() -> io::Result<()> {
    let path_from = |variable| PathBuf::from(env::var_os(variable).unwrap_or_default());
    let package = path_from("CARGO_MANIFEST_DIR");
    let packed = path_from("OUT_DIR").join(bundle::FILE_NAME);
    let checkout = package.ancestors().nth(2).unwrap_or(&package);

    let mut hasher = DefaultHasher::new();
    bundle::pack(&package, CODE)?.hash(&mut hasher);
    println!("cargo::rustc-env=TRACK_CODE_HASH={:x}", hasher.finish());
    CODE.iter()
        .for_each(|dir| println!("cargo::rerun-if-changed={dir}"));

    // A source package holds the track ready packed, since cargo would leave the exercises out.
    if package.join(bundle::FILE_NAME).exists() {
        println!("cargo::rerun-if-changed={}", bundle::FILE_NAME);
        return fs::copy(package.join(bundle::FILE_NAME), packed).map(drop);
    }
    if !checkout.join("exercises").exists() {
        println!(
            "cargo::error=the track is missing: build a source package with `cargo track package`"
        );
        return Ok(());
    }
    if env::var("PROFILE").is_ok_and(|profile| profile == "release") {
        for part in bundle::TRACK {
            println!("cargo::rerun-if-changed={}", checkout.join(part).display());
        }
    } else {
        // A development build reads the checkout itself, so editing an exercise rebuilds nothing.
        println!("cargo::rustc-env=TRACK_CHECKOUT={}", checkout.display());
    }
    fs::write(packed, bundle::pack(checkout, bundle::TRACK)?)
}
