fn main() {
    blackwell::web::start();
}
