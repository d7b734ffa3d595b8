//! Comparisons of methods: the web worker that computes them, the messages that it exchanges with the page, and the
//! page's code that controls a run and plays it back.

pub(crate) mod messages;
mod methods;
pub(crate) mod results;
mod sample;
pub(crate) mod theory;

#[cfg(feature = "worker")]
mod best_response;
#[cfg(feature = "worker")]
pub(crate) mod comparison;
#[cfg(feature = "worker")]
pub(crate) mod loaded;
#[cfg(feature = "worker")]
pub(crate) mod session;

#[cfg(feature = "app")]
pub(crate) mod animator;
#[cfg(feature = "app")]
mod answerer;
#[cfg(feature = "app")]
mod channel;
#[cfg(feature = "app")]
mod driver;
#[cfg(feature = "app")]
mod job;
#[cfg(feature = "app")]
pub(crate) mod playback;
#[cfg(feature = "app")]
mod runner;
#[cfg(feature = "app")]
pub(crate) mod timeline;

pub(crate) use sample::{Sample, TracedRound};
#[cfg(feature = "app")]
pub(crate) use {
    answerer::{AnswerStatus, Answerer},
    channel::{Attachment, Channel, Module},
    driver::Driver,
    job::{Job, ShownFrame},
    playback::{Command, Mode},
    runner::{Event, Run, RunOptions},
    sample::next_sampled_round,
};
