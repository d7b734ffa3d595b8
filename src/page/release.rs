/// A hash of the sources, set by `scripts/build`. The page refuses a worker from another release.
pub const RELEASE: &str = match option_env!("BLACKWELL_RELEASE") {
    Some(release) => release,
    None => "development",
};
