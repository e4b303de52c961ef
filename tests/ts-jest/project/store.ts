export class Store {
  read(): string {
    return 'real';
  }
}
