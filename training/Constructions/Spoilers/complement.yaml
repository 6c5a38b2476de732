# Complements of result, direction, degree, state and potential.
spoilers:
  result-missing-dao:
    match:
      - 终于|已经 找 (到 => ) 了? <noun>|<person>|一
      - 突然|忽然 听|看 (到|见 => ) 了? 一|有人|<person>
      - <person> 已经? 收|遇|意识 (到 => ) 了? <noun>|<person>|一
    unless: 看
    example: 我终于找到了钥匙。 => 我终于找了钥匙。

  result-after-object:
    match: <action> (完|好|懂|错|到|光 / <thing>) 了|以后|后|就|再|之后|<end>
    example: 我做完作业了。 => 我做作业完了。

  le-before-result:
    match: <action>|记|想|收 (完|懂|到|见|错|好|清楚|干净|会|住 / 了) not:解
    example: 同屋看完了这本书。 => 同屋看了完这本书。

  result-before-verb:
    match: <human>|已经|没|都 (<action> / 完|懂|错|清楚|干净) 了|<thing>
    example: 我听懂了。 => 我懂听了。

  wrong-result:
    match:
      - 记 (住 => 到|见|完) <noun>|<person>|这|了
      - 找|买|收|得 (到 => 住|懂) 了 <noun>|一
      - 学 (会 => 见|住) 了
    example: 请记住我的号码。 => 请记到我的号码。

  negation-inside-result:
    match: (没|没有 / <action>) 完|懂|到|见|清楚|好
    example: 我没听懂。 => 我听没懂。

  potential-as-bu:
    match: (<action>|记|想|起|回|进|出 / 不) 懂|完|到|见|清楚|着|动
    example: 我听不懂他的话。 => 我不听懂他的话。

  potential-with-mei:
    match: <action>|记|想 (不 => 没) 懂|完|到|见|清楚|着|起|动|住
    example: 同屋找不到他。 => 同屋找没到他。

  potential-with-le:
    match: <action> 不 懂|完|到|见|起|清楚 ( => 了|过) <noun>|<person>|<thing>
    example: 我买不到票。 => 我买不到了票。

  potential-with-extra-de:
    match:
      - <action> ( => 得) 不 懂|完|到|见|着|起|动
      - <action> 不 懂|完|到|见|清楚 ( => 得) <end>
    example: 我看不懂。 => 我看得不懂。

  potential-after-object:
    match: <action> (不 懂|完|到|见|起|清楚 / 这些|这个|那个? <noun>|<thing>) <end>
    example: 我吃不完这些菜。 => 我吃这些菜不完。

  place-after-lai:
    match: 回|进|上|下|出 (<venue>|家|国|楼|山|屋|门 / 来|去) <end>|了|吧
    example: 他回宿舍去了。 => 他回去宿舍了。

  place-after-compound-direction:
    match: 走|跑|飞|搬|开|冲|爬 进|回|出 ( => 去|来) 了? <venue>|家|屋子|大门
    example: 他走进了教室。 => 他走进去了教室。

  lai-for-qu:
    match: 到 我? 这儿|这里|这边 (来 => 去) <end>|吧|了
    example: 请你到我这儿来。 => 请你到我这儿去。

  wrong-direction:
    match:
      - 想|笑|哭 (起来 => 上来|起去) 了
      - 看|听 (起来 => 起去|下来|出来) 很|像|不错|好像|有点
      - 坚持|活|继续 (下去 => 起来|出去|上去)
      - 安静|停|冷静|平静 (下来 => 出来|上来)
    example: 我想起来了。 => 我想上来了。

  qilai-missing:
    match: 看|听|吃|闻 (起来|上去 => ) 很|像|不错|好像|有点|非常
    example: 这个菜看起来很好吃。 => 这个菜看很好吃。

  de-missing-in-complement:
    match: <action>|过|长|考|聊|来|起|发展|表现 (得 => ) 很|非常|不太|真|太|特别|比较|越来越|不 <quality>|不错 <end>|了
    example: 小李跑得很快。 => 小李跑很快。

  le-for-de:
    match: <action>|过|长|考|聊 (得 => 了|着) 很|非常|不太|真|特别 <quality>-多|少|远|长|久|早|晚 <end>
    example: 我们玩得很开心。 => 我们玩了很开心。

  object-before-de:
    match: (<thing>|球|舞|篮球|钢琴|话 / <action>|弹) 得 很|非常|不|真|太|特别|比|怎么样
    example: 他汉语说得很好。 => 他说汉语得很好。

  verb-not-repeated:
    match: <action>|弹|游 <thing>|球|舞|篮球|钢琴|话|步|泳|路|觉 (<action>|弹|游 => ) 得
    example: 她唱歌唱得很好。 => 她唱歌得很好。

  separable-verb-before-de:
    match:
      - (睡 => 睡觉) 得 很|太|不|非常|好|比
      - (跑 => 跑步) 得 很|太|不|非常|真|比
      - (唱 => 唱歌) 得 很|太|不|非常|真|比
      - (说 => 说话) 得 很|太|不|非常|真|比
      - (起 => 起床) 得 很|太|不|非常|真|比
      - (考 => 考试) 得 很|太|不|非常|怎么样|比
      - (吃 => 吃饭) 得 很|太|不|非常|真|比
      - (走 => 走路) 得 很|太|不|非常|真|比
    example: 他睡得很晚。 => 他睡觉得很晚。

  state-before-verb:
    match: (<action>|过|长|考 得 / <degree> <quality>) <end>
    example: 他写得很好。 => 他很好写得。

  very-before-verb-with-de:
    match: (<action>|过|长|考 得 / 很|非常) <quality> <end>
    example: 她唱得很好。 => 她很唱得好。

  le-inside-state-complement:
    match: <action>|过|考|聊 ( => 了) 得 很|非常|不|真|太
    example: 他说得很清楚。 => 他说了得很清楚。

  degree-doubled:
    match: <human>|<noun>|都 ( => 很|非常|太) <quality> 极了|死了|得很|得不得了|得要命|坏了 <end>
    example: 我累极了。 => 我很累极了。

  degree-before-reduplication:
    match: ( => 很|非常) 干干净净|高高兴兴|漂漂亮亮|清清楚楚|开开心心|舒舒服服|安安静静|整整齐齐|认认真真|雪白|冰冷|通红|漆黑|好好|慢慢
    example: 房间干干净净的。 => 房间很干干净净的。

  zai-missing-after-verb:
    match: 住|坐|放|站|躺|挂|写|停 (在 / <venue>|<noun> <locative>?) <end>
    example: 他住在北京。 => 他住北京在。

  le-before-zai:
    match: 住|坐|放|站|躺|挂|写|停|出生 ( => 了|着) 在 <venue>|<noun>
    example: 他坐在沙发上。 => 他坐了在沙发上。

  cheng-missing:
    match: 把 <word>+ 翻译|换|变|改|看 (成 => ) <noun>|<language>|<digit>
    example: 请把这句话翻译成英文。 => 请把这句话翻译英文。

  biancheng-for-biande:
    match: (变得 => 变成|成为) 很|非常|更|越来越|更加? <quality> <end>|了
    example: 天气变得很冷。 => 天气变成很冷。

  biande-for-biancheng:
    match: (变成|成为 => 变得) 了? 一个? <noun> <end>
    example: 水变成了冰。 => 水变得了冰。
