use super::*;
use crate::formats::spec::{MatrixSpec, ProblemSpec};
use crate::page::run::session::Session;
use crate::page::run::session::tests::{WATCH, fast_clock_session, game, opening_game};
use crate::sets::spec::SetSpec;
use crate::solver::Method;

const OPTIONS: RunOptions =
    RunOptions { rate: 1.0, limit: 1_000_000, is_manual: false, target: 1e-4, watch: WATCH, phases: PHASES };

fn job(problem: ProblemSpec) -> Job {
    Job { problem, method_settings: vec![Method::SpCbaPlus.into()] }
}

fn reply(session: &mut Session, (request, job): (Request, Rc<Job>)) -> Reply {
    session.answer(request, &job.encoded_problem()).unwrap_or_else(Reply::Refused)
}

/// Answers requests until there are none left, and returns the events that the replies caused.
fn run_until_idle(runner: &mut Runner, session: &mut Session) -> Vec<Event> {
    let mut events = Vec::new();
    while let Some(request) = runner.next_request() {
        assert!(runner.next_request().is_none(), "two requests are out");
        events.extend(runner.receive(reply(session, request)));
    }
    events
}

fn paused_at(round: u64) -> (Runner, Session) {
    let mut runner = Runner::default();
    let mut session = fast_clock_session();
    runner.set_options(OPTIONS);
    runner.load(job(opening_game()), Start::after_round(Mode::Paused, round));
    assert!(runner.snapshot().is_busy && !runner.is_accepted());
    assert_eq!(run_until_idle(&mut runner, &mut session), []);
    assert!(!runner.snapshot().is_busy && runner.is_accepted());
    (runner, session)
}

fn gap(runner: &Runner) -> f64 {
    runner.snapshot().shown.unwrap().frame.after.report.gap
}

/// NumPy's gap after ten rounds of the opening game.
const GAP_AT_10: f64 = 0.2722813848636226;

#[test]
fn a_reply_to_an_older_job_is_dropped_while_its_picture_stays() {
    let (mut runner, mut session) = paused_at(10);
    runner.command(Command::Step);
    let in_flight = runner.next_request().unwrap();
    runner.load(job(ProblemSpec::Matrix(game("7,7;7,7"))), Start::after_round(Mode::Paused, 11));
    runner.receive(reply(&mut session, in_flight));
    assert!(runner.snapshot().is_busy && (gap(&runner) - GAP_AT_10).abs() < 1e-12);
    run_until_idle(&mut runner, &mut session);
    assert_eq!(runner.snapshot().shown.unwrap().frame.after.report.lower, 7.0);
}

#[test]
fn solving_goes_on_until_the_target_and_stops_on_pause() {
    let (mut runner, mut session) = paused_at(0);
    runner.command(Command::SolveOrStop);
    let in_flight = runner.next_request().unwrap();
    runner.command(Command::PlayOrPause);
    runner.receive(reply(&mut session, in_flight));
    assert!(runner.snapshot().round == 0 && runner.next_request().is_none());
    runner.command(Command::SolveOrStop);
    run_until_idle(&mut runner, &mut session);
    assert!(runner.snapshot().outcome == Some(Status::Solved) && gap(&runner) <= 5e-4);
}

#[test]
fn watching_the_other_player_asks_for_the_same_round_again() {
    let (mut runner, _) = paused_at(10);
    let watch = Watch { player: Player::Second, ..WATCH };
    runner.set_options(RunOptions { watch, ..OPTIONS });
    assert_eq!(runner.next_request().unwrap().0, Request::Show { round: 10, watch });
}

#[test]
fn a_refused_job_is_reported_once_and_not_asked_about_again() {
    let (mut runner, mut session) = paused_at(10);
    let empty_set = MatrixSpec { sets: [SetSpec::Polygon(Vec::new()), SetSpec::Simplex], ..game("1") };
    runner.load(job(ProblemSpec::Matrix(empty_set)), Start::after_round(Mode::Playing, 0));
    assert!(matches!(run_until_idle(&mut runner, &mut session)[..], [Event::Refused(_)]));
    let run = runner.snapshot();
    assert!(!run.is_busy && run.mode == Mode::Paused && run.refusal.is_some() && !runner.is_accepted());
}

#[test]
fn a_new_worker_replays_to_where_the_old_one_died() {
    let (mut runner, _) = paused_at(9);
    runner.command(Command::Step);
    runner.next_request();
    assert_eq!(runner.handle_worker_failure("killed".into(), 0.0), Some(Event::Restarted));
    run_until_idle(&mut runner, &mut fast_clock_session());
    assert!((gap(&runner) - GAP_AT_10).abs() < 1e-12);
}

#[test]
fn a_worker_that_keeps_dying_is_given_up() {
    let (mut runner, _) = paused_at(0);
    for now in [0.0, 20_000.0, 40_000.0, 40_001.0] {
        assert!(!matches!(runner.handle_worker_failure("killed".into(), now), Some(Event::Failed(_))));
    }
    assert_eq!(runner.handle_worker_failure("killed".into(), 40_002.0), Some(Event::Failed("killed".into())));
    assert!(runner.next_request().is_none() && !runner.snapshot().is_busy);
}
