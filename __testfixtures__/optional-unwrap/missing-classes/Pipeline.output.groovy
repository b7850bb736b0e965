Optional<String> branch = Optional.ofNullable(env.BRANCH_NAME)
echo branch.orElse(null)
echo branch.isPresent() ? branch.get().trim() : null
echo branch ? branch.get() : null
