use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry};
use yew::prelude::*;

/// Calls back whenever the element scrolls into sight.
#[hook]
pub(super) fn use_sighting(element: &NodeRef, onsight: Callback<()>) {
    let element = element.clone();
    use_effect_with((), move |()| {
        let on_change = Closure::<dyn Fn(Vec<IntersectionObserverEntry>)>::new(move |changes: Vec<_>| {
            if changes.iter().any(IntersectionObserverEntry::is_intersecting) {
                onsight.emit(());
            }
        });
        let observer = IntersectionObserver::new(on_change.as_ref().unchecked_ref()).ok();
        if let Some((observer, element)) = observer.as_ref().zip(element.cast::<Element>()) {
            observer.observe(&element);
        }
        move || drop((observer.inspect(IntersectionObserver::disconnect), on_change))
    });
}
