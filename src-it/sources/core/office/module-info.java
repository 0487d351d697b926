module post.office {
  exports office;
}
