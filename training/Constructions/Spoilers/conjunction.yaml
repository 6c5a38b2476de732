# Conjunctions and the adverbs that pair with them.
spoilers:
  he-between-clauses:
    match: ， (也|还|而且|并且|然后 => 和) <verb>|很|是|有|会|可以|不|<person>
    example: 小李喜欢唱歌，也喜欢跳舞。 => 小李喜欢唱歌，和喜欢跳舞。

  he-added-between-clauses:
    match: <noun> ， ( => 和) <person> 是|很|也|有|喜欢
    example: 我是学生，他是老师。 => 我是学生，和他是老师。

  he-between-adjectives:
    match: 又|既 <quality> (又 => 和|跟|也) <quality>
    unless: 既
    example: 这里又干净又安静。 => 这里又干净和安静。

  ye-between-nouns:
    match: 喜欢|有|买了|是|吃 <noun> (和|跟 => 也|而且|还) <noun> <end>
    example: 我喜欢猫和狗。 => 我喜欢猫也狗。

  suiran-with-suoyi:
    match: 虽然|尽管 <word>+ <word>* ， (但是|可是|但 => 所以|而且|就|因为)
    example: 虽然很累，但是我很开心。 => 虽然很累，所以我很开心。

  yinwei-with-danshi:
    match: 因为|由于 <word>+ <word>* ， (所以 => 但是|可是|而且)
    example: 因为下雨，所以我没去。 => 因为下雨，但是我没去。

  budan-with-danshi:
    match: 不但|不仅 <word>+ <word>* ， (而且|还 => 但是|所以|可是|就)
    example: 他不但会唱，而且会跳。 => 他不但会唱，但是会跳。

  ruguo-with-suoyi:
    match: 如果|要是 <word>+ <word>* ， ( => 所以|但是|而且) <person> 就
    example: 如果下雨，我就不去。 => 如果下雨，所以我就不去。

  zhiyao-with-cai:
    match: 只要 <word>+ <word>* ，? <person>? (就 => 才)
    example: 只要努力，就能成功。 => 只要努力，才能成功。

  zhiyou-with-jiu:
    match: 只有 <word>+ <word>* ，? <person>? (才 => 就) 能|会|可以
    example: 只有努力，才能成功。 => 只有努力，就能成功。

  wulun-without-dou:
    match: 不管|无论|不论 <word>+ <word>* ， <person> (都|也 => 就|才|)
    example: 不管多忙，他都去。 => 不管多忙，他就去。

  wulun-for-jishi:
    match: <start> (即使|就算|哪怕|虽然|尽管 => 不管|无论)
    unless: 多 什么 怎么 还是 谁 哪
    example: 即使下雨，我也去。 => 不管下雨，我也去。

  jinguan-for-buguan:
    match: (不管|无论|不论 => 尽管|虽然|即使) <word>* 多|什么|怎么|谁|哪里|还是|如何
    example: 不管你说什么，我都要学。 => 尽管你说什么，我都要学。

  jishi-with-jiu:
    match: 即使|就算|哪怕 <word>+ <word>* ， <person>? (也 => 就|才|所以)
    example: 即使失败，我也不后悔。 => 即使失败，我就不后悔。

  jiran-with-suoyi:
    match: 既然 <word>+ <word>* ， (就|那就|那么 => 所以|但是|才)
    example: 既然来了，就坐一会儿。 => 既然来了，所以坐一会儿。

  chule-with-dou:
    match: 除了 <word>+ <word>* ， <person>? (还 => 都|就|再) 会|有|喜欢|想|要|可以|学
    example: 除了英语，他还会法语。 => 除了英语，他都会法语。

  chule-missing:
    match: <start> (除了 => ) <word>+ 以外|之外 ，
    example: 除了他以外，大家都来了。 => 他以外，大家都来了。

  yi-without-jiu:
    match: <human> 一 <verb> <word>* (就 => 才|再|) <verb>|<activity>
    example: 我一回家就睡觉。 => 我一回家才睡觉。

  yibian-once:
    match: 一边 <word>+ ，? (一边 => 和|也|又) <verb>|<activity>
    example: 他一边吃饭一边看书。 => 他一边吃饭和看书。

  lian-without-dou:
    match: 连 <word>+ (都|也 => ) 不|没|没有
    example: 他连饭都没吃。 => 他连饭没吃。

  bushi-with-danshi:
    match: 不是 <word>+ ， (而是 => 而且是|而且|但是)
    example: 他不是老师，而是学生。 => 他不是老师，而且是学生。

  xian-with-you:
    match: 你|要|想|请|打算|应该|可以 先 <word>+ ，? 然后? (再 => 又) <verb>|<activity>
    unless: 了
    example: 你先洗手，再吃饭。 => 你先洗手，又吃饭。

  que-for-danshi:
    match: ， (但是|可是|不过 => 却) <person>
    example: 他很累，可是他不休息。 => 他很累，却他不休息。

  yihou-before-clause:
    match: <start> (<person>? 下课|毕业|下班|回国|回家|吃饭|起床|结婚|睡觉|放学|考试|出发 / 以后|以前|之后|之前|的时候) ，|<person>
    example: 下课以后，我去吃饭。 => 以后下课，我去吃饭。

  ago-before-period:
    match: <human> (<digit>+ <span> / 以前|以后) not:的
    example: 他三年以前来过。 => 他以前三年来过。

  dang-without-shihou:
    match: <start> 当 <human> <word>+ (的时候|时 => ) ，
    example: 当我回家的时候，他在睡觉。 => 当我回家，他在睡觉。
