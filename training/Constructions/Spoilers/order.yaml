# The order of place, time, adverbs, prepositional phrases and modifiers.
lists:
  lead: <human> <when> 常常 经常 也 都 想 要 喜欢 一起 可以 会 正 就

spoilers:
  place-after-verb:
    match:
      - <lead>|<start> (在 <venue>|家 <locative>? / 一起? <activity>) <end>|了|吧|呢|吗
      - <lead>|<start> (在 <venue>|家 <locative>? / <action> 了|过? <noun>|<thing>) <end>|吧|呢|吗
      - <lead>|<start> (在 <noun> <locative> / <verb> 了|过? <noun>) <end>
    example: 我们在食堂吃午饭。 => 我们吃午饭在食堂。

  place-after-long-predicate:
    match: <human> (在 <venue>|家|<noun> <locative>? / <verb> 了|过|到 <word>+ <noun>) 。
    example: 他在书店买了一本词典。 => 他买了一本词典在书店。

  where-after-verb:
    match:
      - <human>|<when> (在 哪儿|哪里 / <activity>) 呢? ？
      - <human>|<when> (在 哪儿|哪里 / <verb> <noun>) 呢? ？
    example: 你在哪儿学中文？ => 你学中文在哪儿？

  day-after-verb:
    match:
      - <start> 我|他|她? <human> (<when> <daypart>? / 要|想|会|得? <verb> <word>* <noun>|<activity>|<venue>) 。|？
      - <start> (<day> <daypart>? / <human> 要|想|会? <verb> <word>* <noun>|<activity>|<venue>) 。
    example: 我明天去银行。 => 我去银行明天。

  clock-after-verb:
    match: <human>|<when>|<start> (<daypart>? <digit>+ 点 半|钟? / 起床|出发|下课|下班|回家|开始|开门|关门|回来|出门|结束|<activity>) <end>
    example: 他七点半起床。 => 他起床七点半。

  when-after-verb:
    match: <human>|<noun> (什么时候|几点 / <verb>|<activity> <noun>?) ？
    example: 小李什么时候回国？ => 小李回国什么时候？

  time-clause-last:
    match: <start> <person> (<verb> <noun>? 以后|以前|之后|之前|的时候 / <verb>|<activity> <word>*) 。
    example: 我吃饭以后去散步。 => 我去散步吃饭以后。

  time-after-place:
    match: <human> (<when> / 在 <venue>|家) <verb>|<activity>
    example: 我昨天在公园跑步。 => 我在公园昨天跑步。

  time-after-modal:
    match: <human> (<day> / 要|想|会? 去|到|来|回) <venue>
    example: 同屋明天要去上海。 => 同屋要去明天上海。

  time-small-to-large:
    match:
      - (<daypart> / <digit>+ 点 半|钟?) not:<digit>|到|多|左右
      - (<day>|每天 / <daypart>)
    example: 我们晚上八点见。 => 我们八点晚上见。

  date-small-to-large:
    match:
      - not:<digit>|年 (<digit>+ 月 / <digit>+ 号|日)
      - (今年|去年|明年 / <digit>+ 月) not:<digit>|份|底|初
    example: 他五月三号回国。 => 他三号五月回国。

  address-small-to-large:
    match: 在|去|到|来自 (中国|台湾|日本|美国|英国|法国 / 北京|上海|台北|东京|纽约|伦敦|巴黎|京都|高雄|南京)
    example: 我住在中国北京。 => 我住在北京中国。

  companion-after-verb:
    match:
      - <lead>|<start> (跟|和 我的|他的|我? <human> 一起? / 去? <activity>|说话|商量|联系|吵架|合作) <end>|吧|吗|了
      - <lead>|<start> (跟|和 我的|他的|我? <human> 一起 / <verb> <noun>|<venue>?) <end>|吧|吗
    example: 我想跟朋友去旅行。 => 我想去旅行跟朋友。

  source-after-verb:
    match: (从 <venue>|<noun>|哪儿|哪里 <locative>? / 来|回来|出发|出来|过来|开始|毕业) <end>|了|的
    example: 他从上海回来了。 => 他回来从上海了。

  direction-after-verb:
    match: (往|向|朝 左|右|前|后|东|西|南|北 / 拐|转|走|看) <end>|就|吧
    example: 请往左拐。 => 请拐往左。

  dui-phrase-after-predicate:
    match: not:针|面|反|绝|相 (对 <human>|<noun> <noun>? / <degree>|不|没? 感兴趣|有兴趣|有好处|有帮助|满意|热情|好|友好|重要|有影响|有信心) <end>
    example: 他对音乐很感兴趣。 => 他很感兴趣对音乐。

  for-phrase-after-verb:
    match:
      - <lead>|<start> (为|替 <human> / 感到? 高兴|担心|骄傲|服务|工作|难过|加油|着急) <end>
      - <lead>|<start> (向 <human> / 道歉|学习|问好|请教|表示感谢|求助) <end>
    example: 我们为你高兴。 => 我们高兴为你。

  li-phrase-after-adjective:
    match: (离 <venue>|<noun>|家 / <degree>|不|不太|太|比较|有点 远|近) <end>|吗
    example: 我家离学校很近。 => 我家很近离学校。

  adverb-before-subject:
    match: <start> (<human> / 都|也|还|才|又|常常|一直|已经|一起|只|总是) <verb>|是|很|不|没|有|在|会|要|想
    example: 我们都喜欢唱歌。 => 都我们喜欢唱歌。

  jiu-before-subject:
    match: ， (<human> / 就|却|才) <verb>|不|没|会|要|可以|能
    example: 你不去，我就不去。 => 你不去，就我不去。

  adverb-after-verb:
    match: <human> (也|都|常常|经常|已经|一直|只 / 是|有|喜欢|去|在|<action>) <noun>|<venue>|<thing>
    example: 我也喜欢猫。 => 我喜欢也猫。

  adverb-at-end:
    match: <human>|<when> (一起|也|常常|经常|马上|一直 / <verb>|<activity> <noun>?) <end>|吧
    example: 我们一起去吧。 => 我们去一起吧。

  adverbial-after-verb:
    match: (<quality>|慢慢|轻轻|大声|悄悄|静静 地 / <verb>) <end>|了|着
    example: 她高兴地笑了。 => 她笑高兴地了。

  ye-after-dou:
    match: (也 / 都) <verb>|是|很|不|没|有|在|会
    example: 他们也都来了。 => 他们都也来了。

  negation-before-ye:
    match: <human> (也|还 / 不|没) <verb>
    unless: 吗 ？
    example: 同屋也不知道。 => 同屋不也知道。

  adverb-after-modal:
    match: <human> (也|都|一定|还 / 想|会|要|可以|能|应该) <verb>
    example: 我也想去。 => 我想也去。

  modal-after-verb:
    match:
      - <human> 不? (能|可以|应该|想 / <action>|去) <thing>|<venue>
      - <human> (会 / 说|写|做|开|唱) <thing>
    example: 同屋会说汉语。 => 同屋说会汉语。

  modal-after-phrase:
    match: <human> (想|不想|愿意|喜欢|打算 / 跟|和|给 <human>) <verb>|<activity>|一起
    example: 我想跟你聊天。 => 我跟你想聊天。

  duo-after-verb:
    match: 要|应该|请|得|可以|<start> (多|少 / 喝|吃|穿|看|听|说|练习|运动|休息|注意) <thing>? not:了|的|也|一点|点|一些|些
    example: 你要多喝水。 => 你要喝多水。

  first-after-verb:
    match: <human> (先 / <action>|去|休息|回去) <end>|吧
    example: 你先吃吧。 => 你吃先吧。

  object-before-verb:
    match: <human> 想|要|喜欢|会|常常|正在|打算|不想 (<action>|去 / <thing>|<venue>) <end>
    example: 我想吃饺子。 => 我想饺子吃。

  possessor-after-noun:
    match: 是|喜欢|找|看|用|拿 (<human> 的 / <noun>) 。|吗
    example: 这是我的手机。 => 这是手机我的。

  relative-clause-after-noun:
    match:
      - 喜欢|吃|看|忘了|记得|听 (<human> <action> 的 / <noun>) <end>
      - <start> 这|那 是 (<human> <action> 的 / <noun>) <end>
    example: 这是妈妈做的菜。 => 这是菜妈妈做的。

  adjective-after-noun:
    match: 一 <measure> (<degree>? <quality> 的 / <noun>) 。
    example: 他有一个很大的房间。 => 他有一个房间很大的。

  quantity-after-noun:
    match: 想买|要|喝了|吃了|买了|看了 (<digit> <measure> / <noun>) <end>
    example: 我买了三本书。 => 我买了书三本。

  quantity-after-adjective:
    match: (一 <measure> / <degree> <quality>) 的 <noun>
    example: 她是一个很好的老师。 => 她是很好一个的老师。

  many-after-noun:
    match: 有|了|认识 (很多|许多|不少|一些 / <noun>) <end>
    example: 同屋有很多朋友。 => 同屋有朋友很多。

  a-little-after-noun:
    match: <action> 了? (一点儿|一点|一些 / <thing>) <end>|吧
    example: 我想喝一点儿水。 => 我想喝水一点儿。

  demonstrative-before-possessor:
    match: <start>|是|把 (<person> 的 / 这|那 <measure>) <noun>
    example: 我的这本书很新。 => 这本我的书很新。

  locative-before-noun:
    match: 在 (<noun>|<venue> / 旁边|前面|后面|里面|外面|对面|附近|上面|下面|前边|后边|里边|上|里) not:的|<noun>|面|边
    example: 银行在学校旁边。 => 银行在旁边学校。

  recipient-after-thing:
    match:
      - 送|给|教|问|告诉|送给 了? (<person> / 一 <measure> <noun>) <end>
      - 教 (<person> / <language>) <end>
    example: 他送我一本书。 => 他送一本书我。

  laishuo-after-predicate:
    match: 对 <human> (来说 / <degree>|太|不|比较|有点 <quality>) <end>
    example: 汉字对我来说很难。 => 汉字对我很难来说。
