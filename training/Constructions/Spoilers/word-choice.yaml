# Near-synonyms that differ in grammar, and verbs with their objects.
spoilers:
  zai-for-you-again:
    match: <human>|<day>|怎么 (又 => 再) <verb>|<action>|<activity> <noun>? 了
    example: 他今天又迟到了。 => 他今天再迟到了。

  you-for-zai-again:
    match: 请|请你|想|可以|能|明天|下次|以后|别|不要|不会|不想 (再 => 又) <verb>|<action>
    example: 请你再念一遍。 => 请你又念一遍。

  zai-for-hai:
    match: <human> (还 => 再) 想|要|会|没|在|有|是
    example: 我还想去一次。 => 我再想去一次。

  jiu-for-cai:
    match: 很晚|很久|半天|好不容易|直到现在|这么晚|半夜|怎么现在|怎么 (才 => 就) <verb>
    example: 他很晚才回来。 => 他很晚就回来。

  cai-for-jiu:
    match: 很早|早|很快|马上|从小|一会儿|一下子|不久 (就 => 才) <verb>|<action>
    example: 他很早就来了。 => 他很早才来了。

  cai-before-time:
    match: <human> (<digit>+ 点 半? / 才|就) <verb>
    example: 他九点才来。 => 他才九点来。

  zhidao-for-renshi:
    match:
      - 高兴|想|荣幸 (认识 => 知道) <human>|的|一下
      - (认识 => 知道) 了 很多|一个|一位|不少|<digit>
      - (认识 => 知道) <human> 很久|<digit>|多久|多年
    example: 很高兴认识你。 => 很高兴知道你。

  renshi-for-zhidao:
    match:
      - (知道 => 认识) 怎么|为什么|该|如何|这件事|答案
      - (知道 => 认识) <person> 在|是|会|要|不|很|有|想|喜欢
    example: 我不知道他在哪儿。 => 我不认识他在哪儿。

  liaojie-for-lijie:
    match: (原谅 => 抱歉|道歉) <person>
    example: 请你原谅我。 => 请你抱歉我。

  gangcai-for-gang:
    match: (刚|刚刚 => 刚才) 来|到|毕业|开始|结婚|认识|搬|出生 <word>* 的时候|时|不久|个月|年|天
    example: 我刚来中国的时候很忙。 => 我刚才来中国的时候很忙。

  gang-for-gangcai:
    match: (刚才 => 刚) 的 <noun>
    example: 刚才的事别说了。 => 刚的事别说了。

  houlai-for-yihou:
    match:
      - <verb>|<activity>|<span> (以后|之后 => 后来) ，|<person>|再|就
      - (以后|今后 => 后来) <person>? 要|会|想|一定|别|不要|打算
    example: 下课以后我去找你。 => 下课后来我去找你。

  yihou-for-houlai:
    match: <start> (后来 => 今后|将来) <word>+ 了
    example: 后来他搬走了。 => 今后他搬走了。

  hui-for-neng:
    match:
      - 病了|感冒了|有事|太忙|受伤了|对不起|抱歉 ， 所以? <person>? <day>? 不 (能 => 会) <verb>|<activity>
      - 这里|这儿|这 不? (能|可以 => 会) 抽烟|吸烟|停车|拍照|坐
      - <start> 我 (可以|能 => 会) <word>+ 吗
    unless: 你
    example: 我今天病了，不能上课。 => 我今天病了，不会上课。

  keyi-for-hui:
    match: (会 => 可以|能) 下雨|下雪|生气|迟到|后悔|失望|生病|感冒
    unless: ？
    example: 后天会下雨。 => 后天可以下雨。

  bu-dei:
    match: (不用|不必 => 不必须|没必须) <verb>
    example: 老师不用担心。 => 老师不必须担心。

  xiang-for-juede:
    match: <human> (觉得|感到 => 想|感想|意见) 很|非常|有点 <quality> <end>
    example: 我觉得很累。 => 我想很累。

  yiwei-for-renwei:
    match: (以为 => 认为) <word>+ <word>* ， 原来|没想到|结果
    example: 我以为你走了，原来你在。 => 我认为你走了，原来你在。

  canguan-for-kanwang:
    match:
      - (看望|拜访|探望 => 参观) 了? <human>
      - 去|来|回家 (看 => 参观) 我的|我? 爷爷|奶奶|朋友|父母|外婆|老师 <end>
    example: 我去看望爷爷。 => 我去参观爷爷。

  fangwen-for-canguan:
    match: (参观|游览 => 看望|旅行|旅游|参加) 了? <venue>|<noun>
    example: 我们参观了博物馆。 => 我们看望了博物馆。

  canjia-confused:
    match: (参加 => 参观) 了? 考试|会议|婚礼|晚会|面试|聚会|比赛
    example: 我参加了比赛。 => 我参观了比赛。

  shuo-for-gaosu:
    match: (告诉 => 说|讲|说话) <person> 一|这|你|他|，|怎么|为什么
    example: 他告诉我他很忙。 => 他说我他很忙。

  gaosu-for-shuo:
    match: 对|跟 <human> (说 => 告诉|说话) 了|：|过
    example: 他对我说了实话。 => 他对我告诉了实话。

  shuohua-with-object:
    match: (说|讲 => 说话|告诉|谈话) <language>
    example: 他会说英语。 => 他会说话英语。

  wen-for-qing:
    match: 想|要|会|可以 (请 => 问) <human> 吃|喝|帮|来|去|看|吃饭|帮忙
    example: 我想请你吃饭。 => 我想问你吃饭。

  jian-for-kan:
    match:
      - 喜欢|想|在|去|正在|一起 (看 => 看见|见|见面) 电影|电视|书|报纸|比赛|小说
      - 喜欢|想|在|正在|一起 (听 => 听见|听说) 音乐|歌|广播|课
    example: 我喜欢看电影。 => 我喜欢看见电影。

  shihe-for-heshi:
    match: (适合 => 合适) <human>|<verb>
    example: 这件衣服很适合你。 => 这件衣服很合适你。

  manyi-for-manzu:
    match: 要|能|可以|不能|无法|为了 (满足 => 满意)
    example: 我们要满足他的要求。 => 我们要满意他的要求。

  youqu-for-xingqu:
    match: <thing>|故事|<noun> 很|非常|真 (有趣|有意思 => 有兴趣|感兴趣|兴趣)
    example: 这个故事很有趣。 => 这个故事很有兴趣。

  xingqu-as-youqu:
    match: 对 <word>+ 很|不? (感兴趣|有兴趣 => 有趣|有意思) <end>
    example: 我对书法有兴趣。 => 我对书法有趣。

  changchang-for-wangwang:
    match: 会|要|希望|请|想|不 (常常|经常|常 => 往往) <verb>
    example: 以后我会常常来。 => 以后我会往往来。

  yizhi-for-conglai:
    match: (一直 => 从来) 在|很|住|喜欢|想|等
    example: 我一直住在这里。 => 我从来住在这里。

  tongyi-noun-as-verb:
    match:
      - (改变 => 变化) 了? 自己|<person>|世界|主意|计划|想法
      - (记得|记住 => 记忆) <person>|这|那
      - <person> (希望 => 愿望) <person>|能
      - (经历 => 经验) 了|过
    example: 我想改变自己。 => 我想变化自己。

  shao-for-xiao:
    match:
      - 年纪|年龄|房间|声音|城市|房子|雨|风|压力 还? 很|太|比较|不 (小 => 少)
      - 年纪|年龄|房间|声音|城市|房子|风|变化 还? 很|太|比较|不 (大 => 多) <end>|了
      - 人|钱|时间|东西|朋友|作业 很|太|比较|不 (多 => 大) <end>|了
      - 水平|价格|温度|收入|质量|工资 很|太|比较|不 (高 => 大|多) <end>|了
    example: 他的年纪很小。 => 他的年纪很少。

  ball-game-verb:
    match:
      - (踢 => 打|做) 足球
      - (打 => 踢|做) 篮球|网球|排球|乒乓球|羽毛球|棒球|太极拳|高尔夫
    example: 他喜欢踢足球。 => 他喜欢打足球。

  instrument-verb:
    match:
      - (弹|拉|吹 => 打|做) 钢琴|小提琴|二胡|笛子|古筝
      - (弹 => 打|拉) 吉他
    example: 小李会弹钢琴。 => 小李会打钢琴。

  chuan-for-dai:
    match: (戴 => 穿) 着|了|上? 一? 顶|副|块|条? 眼镜|帽子|手表|口罩|手套|戒指|项链|耳机|围巾
    example: 他戴着眼镜。 => 他穿着眼镜。

  dai-for-chuan:
    match: (穿 => 戴) 着|了|上? 一? 件|条|双? 衣服|裙子|裤子|鞋|鞋子|外套|毛衣|衬衫|袜子|大衣|西装
    example: 她穿着裙子。 => 她戴着裙子。

  vehicle-verb:
    match:
      - (骑 => 开) 自行车|脚踏车|马|单车
      - (坐|搭|乘 => 骑) 飞机|火车|地铁|公交车|出租车|公车|船|捷运|公共汽车
    example: 我骑自行车上班。 => 我开自行车上班。

  eat-for-drink:
    match:
      - (喝 => 吃) 了? 汤|水|咖啡|牛奶|啤酒|果汁|可乐|饮料
      - (吃 => 喝) 了? 饭|面包|水果|饺子|蛋糕|苹果|早饭
    example: 我想喝汤。 => 我想吃汤。

  zuo-for-other-verb:
    match:
      - (犯 => 做) 了? 一个? 错误
      - (交 => 做) 了|到? 很多|新|一些 朋友
      - (开|举行|举办 => 做) 了? 一个? 会议|晚会|玩笑|婚礼
      - (拍|照 => 做|拿) 了? 一张|很多? 照片
      - (参加 => 做|拿) 了? 考试|比赛
      - (下 => 做|玩) 棋|围棋|象棋
      - (打 => 做|叫) 了? 一个|个? 电话
    example: 他犯了错误。 => 他做了错误。

  raise-and-improve:
    match:
      - (提高 => 增加|扩大|长大|进步) 了? <person>|自己? 的? <language>? 水平|能力|质量|效率|成绩
      - (改善 => 提高|增加|进步) 了? <person>|自己? 的? 环境|关系|生活|条件|睡眠 not:水平|质量
      - (解决 => 完成|提高) 了? 这个|这些? 问题|困难
      - (实现 => 完成|达到|得到) 了? <person>|自己? 的? 梦想|理想|愿望
      - (养成 => 做成|造成|变成) 了? 良好的|好? 习惯
      - (达到 => 到达|得到) 了? <person>|自己? 的? 目的|目标|水平|标准
      - (受到 => 得到) 了? 影响|伤害|批评|欢迎|限制
    unless: 梦想
    example: 我想提高汉语水平。 => 我想增加汉语水平。
